import {
  AmbientLight,
  Fog,
  type Material,
  Mesh,
  type MeshLambertMaterial,
  PerspectiveCamera,
  PointLight,
  Scene,
  ShaderChunk,
  SpotLight,
  Sprite,
  WebGLRenderer,
} from 'three';
import { distance, type Playthrough, SIGHT, TILE_METRES } from '../../../play/scenery.ts';
import { makeCast } from './cast.ts';
import type { Moment, View } from './motion.ts';
import { flicker } from './plan.ts';
import { CANDLE } from './props.ts';
import { buildRoom, makeSurfaces, type Surfaces } from './rooms.ts';

const EYE_HEIGHT = 1.62;
const FURTHEST = 1.4 * SIGHT.lit * TILE_METRES;
const REAL_CANDLES = 2;
const LAMP_INTENSITY = 7;
/** The picture shrinks towards the least while frames are slow, as they are with no graphics card. */
const PIXELS = { most: 1_400_000, least: 130_000, slowFrameMs: 55, slowFrames: 4 };

/** There are no shadows, so a dark room's surfaces must ignore the candles behind its walls. */
function ignoreCandles(material: MeshLambertMaterial): void {
  material.onBeforeCompile = (shader) => {
    shader.fragmentShader = shader.fragmentShader.replace(
      '#include <lights_fragment_begin>',
      ShaderChunk.lights_fragment_begin.replace('#if ( NUM_POINT_LIGHTS > 0 )', '#if 0'),
    );
  };
}

/** A lit room glows a little by itself, so that it looks lit before its candle is one of the nearest. */
function glow(material: MeshLambertMaterial): void {
  material.emissiveMap = material.map;
  material.emissive.set(material.map ? '#8a6642' : '#1a1008');
}

function variantOf(surfaces: Surfaces, change: (material: MeshLambertMaterial) => void): Surfaces {
  const copies = Object.entries(surfaces).map(([name, material]) => [name, material.clone()] as const);
  for (const [, material] of copies) change(material);
  return Object.fromEntries(copies) as Surfaces;
}

function release(scene: Scene): void {
  scene.traverse((node) => {
    if (!(node instanceof Mesh || node instanceof Sprite)) return;
    const material = node.material as Material & Partial<Pick<MeshLambertMaterial, 'map'>>;
    node.geometry.dispose();
    material.map?.dispose();
    material.dispose();
  });
}

export function firstPersonView(game: Playthrough): View {
  const { house } = game;
  const renderer = new WebGLRenderer();
  const scene = Object.assign(new Scene(), { fog: new Fog('#000', 3, FURTHEST) });
  const surfaces = makeSurfaces();
  const [lit, dark] = [variantOf(surfaces, glow), variantOf(surfaces, ignoreCandles)];
  for (const room of house.rooms.keys()) scene.add(buildRoom(house, room, house.lit.has(room) ? lit : dark));
  const cast = makeCast(game);
  const camera = new PerspectiveCamera(66, 1, 0.08, FURTHEST);
  const lamp = new SpotLight('#ffeed2', LAMP_INTENSITY, 1.8 * SIGHT.dark * TILE_METRES, 0.68, 0.9, 0.8);
  lamp.position.set(0.15, -0.2, 0.3);
  lamp.target.position.set(0, -0.5, -5);
  const candles = Array.from(
    { length: Math.min(REAL_CANDLES, house.furniture.lights.length) },
    () => new PointLight(CANDLE.colour, 0, CANDLE.reach, 1.3),
  );
  scene.add(cast.group, camera.add(lamp, lamp.target), new AmbientLight('#7686c0', 0.4), ...candles);
  const swaying = !matchMedia('(prefers-reduced-motion: reduce)').matches;
  const pace = { pixels: PIXELS.most, slowFrames: 0, drawnAt: 0, size: '' };

  function resize(width: number, height: number): void {
    const now = performance.now();
    pace.slowFrames = now - pace.drawnAt > PIXELS.slowFrameMs ? pace.slowFrames + 1 : 0;
    pace.drawnAt = now;
    if (pace.slowFrames >= PIXELS.slowFrames) {
      const { width: across, height: down } = renderer.domElement;
      Object.assign(pace, { pixels: Math.max(PIXELS.least, 0.6 * across * down), slowFrames: 0 });
    }
    const scale = Math.min(devicePixelRatio, Math.sqrt(pace.pixels / (width * height)));
    const size = `${width} ${height} ${scale}`;
    if (size === pace.size) return;
    pace.size = size;
    renderer.setDrawingBufferSize(width, height, scale);
    camera.aspect = width / height;
    camera.fov = camera.aspect < 1.2 ? 82 : 66;
    camera.updateProjectionMatrix();
  }

  function lightCandles({ time, player }: Moment): void {
    const nearest = house.furniture.lights
      .map((spot) => ({ spot, gap: spot.room === game.player.room ? 0 : distance(spot, player) }))
      .sort((a, b) => a.gap - b.gap);
    for (const [at, candle] of candles.entries()) {
      const { spot, gap } = nearest[at];
      // A candle fades out before the next one takes its light.
      const share = Math.min(1, (nearest[candles.length]?.gap ?? Infinity) - gap);
      candle.position.set(spot.x * TILE_METRES, CANDLE.height - 0.3, spot.y * TILE_METRES);
      candle.intensity = 0.6 * CANDLE.intensity * share * flicker(time, spot.room);
    }
  }

  function draw(moment: Moment, width: number, height: number): void {
    if (width * height === 0) return;
    resize(width, height);
    const { x, y, angle, walked } = moment.player;
    const stride = swaying ? 3.4 * TILE_METRES * walked : 0;
    camera.position.set(x * TILE_METRES, EYE_HEIGHT + 0.03 * Math.sin(2 * stride), y * TILE_METRES);
    camera.rotation.set(-0.03, -Math.PI / 2 - angle, 0.005 * Math.sin(stride), 'YXZ');
    lamp.target.position.x = 0.15 * Math.sin(stride);
    const hunted = swaying && game.monsters.some(({ seesPlayer }) => seesPlayer);
    lamp.intensity = LAMP_INTENSITY * (hunted ? flicker(moment.time, 0) ** 2 : 1);
    lightCandles(moment);
    cast.animate(moment);
    renderer.render(scene, camera);
  }

  function dispose(): void {
    release(scene);
    renderer.dispose();
    renderer.forceContextLoss();
  }

  return { canvas: renderer.domElement, draw, dispose };
}

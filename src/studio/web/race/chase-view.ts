import {
  DirectionalLight,
  Fog,
  HemisphereLight,
  InstancedMesh,
  Mesh,
  MeshLambertMaterial,
  Scene,
  WebGLRenderer,
} from 'three';
import type { Race } from '../../../play/scenery.ts';
import { carModel } from './car-model.ts';
import { ChaseCamera } from './chase-camera.ts';
import { CAR_COLOURS } from './colours.ts';
import { backdrop, HAZE, SIGHT, trees } from './landscape.ts';
import type { View } from './poses.ts';
import { trackModel } from './track-model.ts';

const MOST_PIXELS = { hardware: 2_500_000, software: 300_000 };

/** Smoothed edges are chosen before a context exists, so a spare one is asked. */
function drawsInSoftware(): boolean {
  const probe = document.createElement('canvas').getContext('webgl2');
  const info = probe?.getExtension('WEBGL_debug_renderer_info');
  const name = info ? String(probe?.getParameter(info.UNMASKED_RENDERER_WEBGL)) : '';
  probe?.getExtension('WEBGL_lose_context')?.loseContext();
  return /swiftshader|llvmpipe|software|basic render/i.test(name);
}

/** The race in 3D, from behind the player's car. */
export function chaseView(race: Race, canvas: HTMLCanvasElement): View {
  const software = drawsInSoftware();
  const mostPixels = MOST_PIXELS[software ? 'software' : 'hardware'];
  const renderer = new WebGLRenderer({ canvas, antialias: !software });
  renderer.setClearColor(HAZE);
  const painted = new MeshLambertMaterial({ vertexColors: true });
  const cars = [race.car, ...race.opponents].map((car, at) => carModel(car, CAR_COLOURS[at], painted));
  const sun = new DirectionalLight('#fff3dc', 1.7);
  sun.position.set(-3, 5, 2);
  const distance = backdrop();
  const scene = new Scene().add(
    sun,
    new HemisphereLight('#eaf3ff', '#a9ad94', 1.9),
    distance,
    trackModel(race.course, (look) => new MeshLambertMaterial(look)),
    trees(race.course, painted),
    ...cars.map(({ model }) => model),
  );
  scene.fog = new Fog(HAZE, SIGHT / 5, SIGHT);
  const camera = new ChaseCamera();
  return {
    draw(poses, seconds) {
      const { clientWidth, clientHeight } = canvas;
      if (clientWidth === 0 || clientHeight === 0) return;
      const ratio = Math.min(devicePixelRatio, Math.sqrt(mostPixels / (clientWidth * clientHeight)));
      const [width, height] = [Math.round(clientWidth * ratio), Math.round(clientHeight * ratio)];
      if (canvas.width !== width || canvas.height !== height) renderer.setSize(width, height, false);
      for (const [at, car] of cars.entries()) car.place(poses[at]);
      camera.aspect = width / height;
      camera.follow(race, poses[0], seconds);
      distance.position.set(camera.position.x, 0, camera.position.z);
      renderer.render(scene, camera);
    },
    dispose() {
      scene.traverse((object) => {
        if (object instanceof InstancedMesh) object.dispose();
        if (!(object instanceof Mesh)) return;
        object.geometry.dispose();
        object.material.dispose();
      });
      renderer.dispose();
      // A page may hold only a few contexts, and a study plays many levels.
      renderer.forceContextLoss();
    },
  };
}

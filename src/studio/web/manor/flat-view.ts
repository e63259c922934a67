import { distance, PLAYER, type Playthrough, type Point, SIGHT } from '../../../play/scenery.ts';
import type { Moment, Pose, View } from './motion.ts';
import { BEHAVIOUR_COLOURS, edgesOf, flicker, ITEM_COLOUR, OBJECTIVE_COLOUR } from './plan.ts';

const TILES_IN_VIEW = 9;
const RAYS = 48;
const RAY_HALVINGS = 7;

/** The manor from above, north up. Monsters show only where the player could see or sense them. */
export function flatView(game: Playthrough): View {
  const { house } = game;
  const canvas = document.createElement('canvas');
  const pen = canvas.getContext('2d') as CanvasRenderingContext2D;
  const walls = new Path2D();
  const floors = new Map<number, Path2D>();
  for (const [room, spots] of house.rooms) {
    const floor = new Path2D();
    for (const { x, y } of spots) floor.rect(x - 0.49, y - 0.49, 0.98, 0.98);
    floors.set(room, floor);
    for (const { x, y, inward, isDoor } of edgesOf(house, spots)) {
      if (isDoor) continue;
      walls.moveTo(x - inward.y / 2, y - inward.x / 2);
      walls.lineTo(x + inward.y / 2, y + inward.x / 2);
    }
  }

  function disc({ x, y }: Point, radius: number, colour: string | CanvasGradient): void {
    pen.fillStyle = colour;
    pen.beginPath();
    pen.arc(x, y, radius, 0, 2 * Math.PI);
    pen.fill();
  }

  function glow({ x, y }: Point, radius: number, colour: string): CanvasGradient {
    const gradient = pen.createRadialGradient(x, y, 0, x, y, radius);
    gradient.addColorStop(0, `${colour}80`);
    gradient.addColorStop(1, `${colour}00`);
    return gradient;
  }

  function shining(spot: Point, radius: number, colour: string): void {
    disc(spot, 3.5 * radius, glow(spot, 3.5 * radius, colour));
    disc(spot, radius, colour);
  }

  function figure(pose: Pose, radius: number, body: string, eyes: string): void {
    disc(pose, radius, body);
    for (const angle of [pose.angle - 0.5, pose.angle + 0.5])
      disc(ahead(pose, angle, 0.7 * radius), radius / 4, eyes);
  }

  function lamp(player: Pose): void {
    pen.fillStyle = glow(player, SIGHT.dark, '#ffeccb');
    pen.beginPath();
    pen.moveTo(player.x, player.y);
    for (let ray = 0; ray <= RAYS; ray++) {
      const angle = player.angle + Math.acos(SIGHT.cosine) * ((2 * ray) / RAYS - 1);
      let reach = 0;
      for (let halving = 1; halving <= RAY_HALVINGS; halving++) {
        const further = reach + SIGHT.dark / 2 ** halving;
        if (house.isClear(player, ahead(player, angle, further))) reach = further;
      }
      const end = ahead(player, angle, reach);
      pen.lineTo(end.x, end.y);
    }
    pen.fill();
  }

  function draw({ time, player, monsters }: Moment, width: number, height: number): void {
    const [across, down] = [width, height].map((side) => Math.round(side * Math.min(2, devicePixelRatio)));
    if (canvas.width !== across || canvas.height !== down) [canvas.width, canvas.height] = [across, down];
    const scale = Math.min(across, down) / TILES_IN_VIEW;
    pen.resetTransform();
    pen.fillStyle = '#07070b';
    pen.fillRect(0, 0, across, down);
    pen.setTransform(scale, 0, 0, scale, across / 2 - player.x * scale, down / 2 - player.y * scale);
    for (const [room, floor] of floors) {
      pen.fillStyle = house.lit.has(room) ? '#54402a' : '#1c1c27';
      pen.fill(floor);
    }
    lamp(player);
    Object.assign(pen, { strokeStyle: '#8d8496', lineWidth: 0.09, lineCap: 'square' });
    pen.stroke(walls);
    const { lights, objective } = house.furniture;
    for (const light of lights) shining(light, 0.13 * flicker(time, light.room), '#ffa64d');
    for (const item of game.items.values()) {
      disc(item, 0.13, ITEM_COLOUR);
      disc(item, 0.07, '#1c1c27');
    }
    shining(objective, 0.19 + 0.02 * Math.sin(3 * time), OBJECTIVE_COLOUR);
    for (const { id, body, behaviour } of game.monsters) {
      const sensed = distance(player, body) < 2 * PLAYER.reach && house.isClear(player, body);
      if (!sensed && !house.sees(game.player, body)) continue;
      disc(monsters[id], 0.7, glow(monsters[id], 0.7, BEHAVIOUR_COLOURS[behaviour]));
      figure(monsters[id], 0.24, '#050508', BEHAVIOUR_COLOURS[behaviour]);
    }
    figure(player, 0.17, '#f1ead8', '#22222c');
  }

  return { canvas, draw, dispose: () => canvas.remove() };
}

function ahead({ x, y }: Point, angle: number, length: number): Point {
  return { x: x + length * Math.cos(angle), y: y + length * Math.sin(angle) };
}

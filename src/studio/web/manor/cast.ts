import {
  AdditiveBlending,
  Group,
  type Mesh,
  MeshBasicMaterial,
  type Object3D,
  Sprite,
  SpriteMaterial,
} from 'three';
import { distance, type Playthrough, TILE_METRES } from '../../../play/scenery.ts';
import { shortestTurn } from '../angles.ts';
import type { Moment } from './motion.ts';
import { BEHAVIOUR_COLOURS, flicker, ITEM_COLOUR, OBJECTIVE_COLOUR } from './plan.ts';
import { CANDLE, makeChandelier, makeKey, makeMonster, makeRelic, placeAt, RELIC_HEIGHT } from './props.ts';
import { haloTexture } from './textures.ts';

/** In radians: how far the arms rise, the body leans, and the head sweeps. */
const POSTURES = {
  patrolling: { arms: 0.15, lean: 0.03, sweep: 0.15 },
  seeking: { arms: 0.6, lean: 0.12, sweep: 0.9 },
  chasing: { arms: 1.4, lean: 0.18, sweep: 0 },
  attacking: { arms: 1.9, lean: 0.05, sweep: 0 },
};
const EASING_A_SECOND = 9;

/** Everything in the manor that moves or shines. */
export function makeCast(game: Playthrough): { group: Group; animate(moment: Moment): void } {
  const { furniture } = game.house;
  const map = haloTexture();
  const withHalo = (model: Group, color: string, height: number, size: number): Group => {
    const halo = new Sprite(
      new SpriteMaterial({ map, color, blending: AdditiveBlending, depthWrite: false, opacity: 0.55 }),
    );
    halo.position.y = height;
    halo.scale.setScalar(size);
    return model.add(Object.assign(halo, { name: 'halo' }));
  };
  const named = (model: Object3D, name: string): Object3D => model.getObjectByName(name) as Object3D;
  const chandelier = withHalo(makeChandelier(), CANDLE.colour, CANDLE.height, 1.7);
  const key = withHalo(makeKey(), ITEM_COLOUR, 1.05, 0.8);
  const wraith = makeMonster();
  const relic = placeAt(withHalo(makeRelic(), OBJECTIVE_COLOUR, RELIC_HEIGHT, 2), furniture.objective);
  const lights = furniture.lights.map((spot) => placeAt(chandelier, spot));
  const items = furniture.items.map((spot) => placeAt(key, spot));
  const monsters = game.monsters.map(({ body }) => {
    const model = placeAt(wraith, body);
    // Eyes show through the fog, so that a monster is seen before it sees.
    const eyes = new MeshBasicMaterial({ fog: false });
    (named(model, 'eyes') as Mesh).material = eyes;
    model.rotation.set(0, Math.atan2(body.facingX, body.facingY), 0, 'YXZ');
    return { model, eyes, arms: named(model, 'arms'), head: named(model, 'head') };
  });
  let shown = 0;

  function animate({ time, player, monsters: poses }: Moment): void {
    const ease = 1 - Math.exp(-EASING_A_SECOND * Math.abs(time - shown));
    shown = time;
    relic.rotation.y = 0.8 * time;
    named(relic, 'relic').position.y = 0.06 * Math.sin(2 * time);
    for (const [at, light] of lights.entries()) named(light, 'halo').scale.setScalar(1.7 * flicker(time, at));
    for (const [at, item] of items.entries()) {
      item.visible = game.items.has(furniture.items[at].room);
      item.rotation.y = 1.5 * time;
    }
    for (const [id, { model, eyes, arms, head }] of monsters.entries()) {
      const { behaviour } = game.monsters[id];
      const [pose, posture] = [poses[id], POSTURES[behaviour]];
      const swing = behaviour === 'attacking' ? 0.7 * Math.sin(8 * time) : 0.12 * Math.sin(7 * pose.walked);
      model.position.set(pose.x * TILE_METRES, 0.05 * Math.sin(2 * time + id) - 0.1, pose.y * TILE_METRES);
      // Bodies can pass through each other, and the inside of a robe is nothing to look at.
      model.visible = distance(pose, player) * TILE_METRES > 0.35;
      model.rotation.y += ease * shortestTurn(model.rotation.y, Math.PI / 2 - pose.angle);
      model.rotation.x += ease * (posture.lean - model.rotation.x);
      arms.rotation.x += ease * (swing - posture.arms - arms.rotation.x);
      head.rotation.set(0.1, posture.sweep * Math.sin(3 * time), 0.3 * Math.sin(0.9 * time + id) ** 5);
      eyes.color.set(BEHAVIOUR_COLOURS[behaviour]);
    }
  }

  return {
    group: new Group().add(relic, ...lights, ...items, ...monsters.map(({ model }) => model)),
    animate,
  };
}

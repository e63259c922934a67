import { type Body, distance, type Playthrough, type Point } from '../../../play/scenery.ts';
import { shortestTurn } from '../angles.ts';

export interface Pose extends Point {
  /** Radians clockwise from east. */
  readonly angle: number;
  /** Tiles walked so far, which time a stride. */
  readonly walked: number;
}

export interface Moment {
  readonly time: number;
  readonly player: Pose;
  readonly monsters: readonly Pose[];
}

/** A way to show the manor. */
export interface View {
  readonly canvas: HTMLCanvasElement;
  draw(moment: Moment, width: number, height: number): void;
  dispose(): void;
}

/** Nobody walks this many tiles in a step, so it is a return to the start. */
const JUMP = 0.5;

function poseOf(body: Body, before?: Pose): Pose {
  const walked = before ? before.walked + distance(before, body) : 0;
  return { x: body.x, y: body.y, angle: Math.atan2(body.facingY, body.facingX), walked };
}

function blend(from: Pose, to: Pose, share: number): Pose {
  if (distance(from, to) > JUMP) return to;
  return {
    x: from.x + (to.x - from.x) * share,
    y: from.y + (to.y - from.y) * share,
    angle: from.angle + shortestTurn(from.angle, to.angle) * share,
    walked: from.walked + (to.walked - from.walked) * share,
  };
}

/** Where everyone is between the last two steps. */
export class Motion {
  readonly #game: Playthrough;
  #before: Moment;
  #last: Moment;

  constructor(game: Playthrough) {
    this.#game = game;
    this.#last = this.#now();
    this.#before = this.#last;
  }

  stepped(): void {
    this.#before = this.#last;
    this.#last = this.#now(this.#before);
  }

  at(between: number): Moment {
    const [from, to] = [this.#before, this.#last];
    return {
      time: from.time + (to.time - from.time) * between,
      player: blend(from.player, to.player, between),
      monsters: to.monsters.map((pose, id) => blend(from.monsters[id], pose, between)),
    };
  }

  #now(before?: Moment): Moment {
    const { time, player, monsters } = this.#game;
    return {
      time,
      player: poseOf(player, before?.player),
      monsters: monsters.map(({ body }, id) => poseOf(body, before?.monsters[id])),
    };
  }
}

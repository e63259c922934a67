import type { Input } from '../../../play/index.ts';
import { PLAYER } from '../../../play/scenery.ts';

export const HELP = 'W S or ↑ ↓ walk · ← → turn · A D sidestep · Shift sprints · E or Space takes the relic.';
/** The simulation's full rate of turn is too fast to aim with a key. */
const KEY_TURN = 0.4;
const RADIANS_A_PIXEL = 0.0025;

export function inputFor(keys: ReadonlySet<string>, mouseTurn = 0): Input {
  const held = (...codes: string[]): number => Number(codes.some((code) => keys.has(code)));
  return [
    held('KeyW', 'ArrowUp') - held('KeyS', 'ArrowDown'),
    held('KeyD') - held('KeyA'),
    Math.max(-1, Math.min(1, KEY_TURN * (held('ArrowRight') - held('ArrowLeft')) + mouseTurn)),
    held('ShiftLeft', 'ShiftRight'),
    held('KeyE', 'Space'),
  ];
}

/** Turning by mouse, after a click on the view. It goes through the input, so that it replays. */
export class MouseLook {
  readonly #view: HTMLElement;
  #radians = 0;
  #steering = false;

  constructor(view: HTMLElement) {
    this.#view = view;
    // A browser may refuse the lock; the keys still turn.
    view.onclick = () => this.#steering && view.requestPointerLock()?.catch(() => {});
    view.onmousemove = ({ movementX }) => {
      if (document.pointerLockElement === view) this.#radians += movementX * RADIANS_A_PIXEL;
    };
  }

  /** The turn for one step. What is too fast for one step is kept for the next, up to half a circle. */
  take(stepsPerSecond: number): number {
    this.#steering = true;
    const most = PLAYER.turnRate / stepsPerSecond;
    const turn = Math.max(-most, Math.min(most, this.#radians));
    this.#radians = Math.max(-Math.PI, Math.min(Math.PI, this.#radians - turn));
    return Math.round((1000 * turn) / most) / 1000;
  }

  release(): void {
    this.#steering = false;
    this.#radians = 0;
    if (document.pointerLockElement === this.#view) document.exitPointerLock();
  }
}

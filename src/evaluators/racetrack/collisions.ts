import { CAR_RADIUS, type Car, type Clock, CRASH_SPEED } from './car.ts';

const CONTACT = 2 * CAR_RADIUS;
const CAR_HEIGHT = 3;
const BOUNCE = 0.3;
/** No two cars close in faster than this. */
const FASTEST_APPROACH = 200;

/** Looks along the whole step for the first touch, so that fast cars cannot pass through each other. */
function collide(a: Car, b: Car, clock: Clock): void {
  if (a.looping || b.looping || Math.abs(a.height - b.height) > CAR_HEIGHT) return;
  const moveX = (b.velocityX - a.velocityX) * clock.stepSeconds;
  const moveY = (b.velocityY - a.velocityY) * clock.stepSeconds;
  let gapX = b.x - a.x - moveX;
  let gapY = b.y - a.y - moveY;
  const clearance = gapX * gapX + gapY * gapY - CONTACT * CONTACT;
  if (clearance > 0) {
    const approach = -(gapX * moveX + gapY * moveY);
    const travel = moveX * moveX + moveY * moveY;
    const discriminant = approach * approach - travel * clearance;
    if (approach <= 0 || discriminant <= 0) return;
    const when = (approach - Math.sqrt(discriminant)) / travel;
    if (when > 1) return;
    gapX += moveX * when;
    gapY += moveY * when;
  }

  const gap = Math.sqrt(gapX * gapX + gapY * gapY);
  const normalX = gap === 0 ? a.roadX : gapX / gap;
  const normalY = gap === 0 ? a.roadY : gapY / gap;
  const push = Math.max(0, CONTACT - (b.x - a.x) * normalX - (b.y - a.y) * normalY) / 2;
  a.x -= normalX * push;
  a.y -= normalY * push;
  b.x += normalX * push;
  b.y += normalY * push;

  const impact = (a.velocityX - b.velocityX) * normalX + (a.velocityY - b.velocityY) * normalY;
  if (impact <= 0) return;
  const impulse = (impact * (1 + BOUNCE)) / 2;
  a.velocityX -= normalX * impulse;
  a.velocityY -= normalY * impulse;
  b.velocityX += normalX * impulse;
  b.velocityY += normalY * impulse;
  if (impact <= CRASH_SPEED) return;
  a.crash();
  b.crash();
}

/** Separates the cars that met in this step, and trades their momentum. */
export function collideCars(cars: readonly Car[], clock: Clock): void {
  const reach = CONTACT + FASTEST_APPROACH * clock.stepSeconds;
  for (let first = 0; first < cars.length - 1; first++) {
    const a = cars[first];
    for (let second = first + 1; second < cars.length; second++) {
      const b = cars[second];
      const x = b.x - a.x;
      const y = b.y - a.y;
      if (x * x + y * y < reach * reach) collide(a, b, clock);
    }
  }
}

/** Even, so that thinning keeps the last point. */
const MOST_POINTS = 10_000;

/** Adds a point. A curve that gets too long loses every second one, but never its first or its last. */
export function extendCurve<Point>(curve: Point[], point: Point): void {
  if (curve.push(point) <= MOST_POINTS) return;
  curve.splice(0, curve.length, ...curve.filter((_, index) => index % 2 === 0));
}

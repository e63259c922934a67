import { dot } from './dot.ts';

/** Solves `multiply(x) = target` with no matrix, until the squared residual is `share` of its start. */
export function solve(
  multiply: (vector: Float64Array) => Float64Array,
  target: Float64Array,
  { share, mostSteps }: { readonly share: number; readonly mostSteps: number },
): Float64Array {
  const solution = new Float64Array(target.length);
  const [residual, direction] = [target.slice(), target.slice()];
  let size = dot(residual, residual);
  const enough = size * share;
  for (let step = 0; step < mostSteps && size > enough; step++) {
    const image = multiply(direction);
    const length = size / dot(direction, image);
    for (let i = 0; i < target.length; i++) {
      solution[i] += length * direction[i];
      residual[i] -= length * image[i];
    }
    const next = dot(residual, residual);
    for (let i = 0; i < target.length; i++) direction[i] = residual[i] + (next / size) * direction[i];
    size = next;
  }
  return solution;
}

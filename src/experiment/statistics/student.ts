/** P(|T| < √degrees · tan(angle)), by the finite series of Abramowitz and Stegun, 26.7.3 and 26.7.4. */
function centralShare(angle: number, degrees: number): number {
  const odd = degrees % 2;
  const cosine = Math.cos(angle);
  let term = odd ? cosine : 1;
  let series = 0;
  for (let power = odd; power <= degrees - 2; power += 2) {
    series += term;
    term *= (cosine * cosine * (power + 1)) / (power + 2);
  }
  const sum = Math.sin(angle) * series;
  return odd ? (2 / Math.PI) * (angle + sum) : sum;
}

const HALVINGS = 60;

/** The value below which Student's t falls with this probability, for whole degrees of freedom from 1. */
export function tQuantile(probability: number, degrees: number): number {
  const wanted = Math.abs(2 * probability - 1);
  let [low, high] = [0, Math.PI / 2];
  for (let step = 0; step < HALVINGS; step++) {
    const middle = (low + high) / 2;
    if (centralShare(middle, degrees) < wanted) low = middle;
    else high = middle;
  }
  return Math.sign(probability - 0.5) * Math.sqrt(degrees) * Math.tan(low);
}

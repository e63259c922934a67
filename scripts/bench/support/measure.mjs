import { median } from 'simple-statistics';

async function secondsPerCall(task, seconds) {
  const start = performance.now();
  let calls = 0;
  let elapsed;
  do {
    const result = task();
    if (result instanceof Promise) await result;
    calls++;
    elapsed = (performance.now() - start) / 1000;
  } while (elapsed < seconds);
  return elapsed / calls;
}

/**
 * Seconds a call of each task, as `{ best, median }` over rounds, after one round of warming up.
 * Tasks take turns, so that a busy moment of the machine falls on all of them.
 */
export async function timeInterleaved(tasks, { rounds = 15, seconds = 0.04 } = {}) {
  const timed = Object.entries(tasks).map(([name, task]) => ({ name, task, samples: [] }));
  for (let round = 0; round <= rounds; round++) {
    for (const { task, samples } of timed) {
      const sample = await secondsPerCall(task, seconds);
      if (round > 0) samples.push(sample);
    }
  }
  return Object.fromEntries(
    timed.map(({ name, samples }) => [name, { best: Math.min(...samples), median: median(samples) }]),
  );
}

const format = (value) => value.toLocaleString('en', { maximumSignificantDigits: 3 });

function cellsOf({ figure, unit, value, peer, peerValue, atLeast, atMost }) {
  const compared = peerValue === undefined ? value : value / peerValue;
  const suffix = peerValue === undefined ? ` ${unit}` : 'x';
  const met = atLeast === undefined ? compared <= atMost : compared >= atLeast;
  const bound = atLeast ?? atMost;
  return [
    figure,
    `${format(value)} ${unit}`,
    peerValue === undefined ? '' : `${peer}: ${format(peerValue)} ${unit}`,
    peerValue === undefined ? '' : `${format(compared)}x`,
    bound === undefined
      ? ''
      : `${atLeast === undefined ? '<=' : '>='} ${bound}${suffix}: ${met ? 'met' : 'MISSED'}`,
  ];
}

/**
 * Rows are `{ figure, unit, value, peer?, peerValue?, atLeast? | atMost? }`.
 * A goal bounds value / peerValue or, with no peer, the value itself.
 */
export function printTable(rows) {
  const lines = [['figure', 'edrl', 'peer', 'ratio', 'goal'], ...rows.map(cellsOf)];
  const widths = lines[0].map((_, column) => Math.max(...lines.map((cells) => cells[column].length)));
  for (const cells of lines)
    console.log(
      cells
        .map((cell, column) => cell.padEnd(widths[column]))
        .join('  ')
        .trimEnd(),
    );
}

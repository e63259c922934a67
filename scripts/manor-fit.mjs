// How near each designer comes to the best possible tension fit: node scripts/manor-fit.mjs [DESIGNER ...]
import { design, frame } from 'edrl';

const SEEDS = 20;
const PRESETS = ['mid-point-resting', 'mid-point-tense', 'zig-zag', 'linear'];
const FRAMES = [...PRESETS, 'cliffhanger', 'rising and falling'];
const SIZES = [
  ...[8, 10, 12].map((rooms) => ({ rooms, width: 14, height: 14 })),
  ...[20, 22].map((rooms) => ({ rooms, width: 20, height: 24 })),
];

function isHit({ content, measures, reward, bestPossible }, rooms) {
  const reached = new Set([content.start]);
  for (const room of reached) {
    for (const door of content.doors.filter((pair) => pair.includes(room))) reached.add(door[0]).add(door[1]);
  }
  const isSound = measures.pathRooms === rooms && measures.branches >= 2 && reached.size === measures.rooms;
  return isSound && bestPossible.reward - reward <= 0.05 + 1e-9;
}

const rows = [];
for (const designer of process.argv.length > 2 ? process.argv.slice(2) : ['go-explore', 'sonancia']) {
  for (const set of SIZES) {
    const byFrame = [];
    for (const name of FRAMES) {
      const runs = [];
      for (let seed = 1; seed <= SEEDS; seed++) {
        const target = PRESETS.includes(name)
          ? name
          : frame({ sentence: name, rooms: set.rooms, seed }).frame;
        runs.push(await design({ game: 'manor', designer, target, set, seed, budget: 10_000 }));
      }
      byFrame.push(runs);
    }
    const mean = (value) =>
      Number((byFrame.flat().reduce((sum, run) => sum + value(run), 0) / (SEEDS * FRAMES.length)).toFixed(3));
    rows.push({
      designer,
      ...set,
      [`hits of ${SEEDS}, by frame`]: byFrame
        .map((runs) => runs.filter((run) => isHit(run, set.rooms)).length)
        .join(' '),
      gap: mean((run) => run.bestPossible.reward - run.reward),
      path: mean((run) => run.measures.pathRooms),
    });
  }
}
console.log(`Frames: ${FRAMES.join(', ')}`);
console.table(rows);

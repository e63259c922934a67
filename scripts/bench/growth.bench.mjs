// How the cost of search grows with ten times each thing that a user can enlarge.
import { design, loadCorpus } from 'edrl';
import { printTable } from './support/measure.mjs';

const corpus = await loadCorpus({ corpus: 'demo' });
const shifted = (copy) =>
  corpus.sessions.map((session) => ({
    ...session,
    player: `${session.player}-${copy}`,
    windows: session.windows.map((window) => window.map((value) => value * (1 + copy / 100))),
  }));
const tenfold = { ...corpus, sessions: Array.from({ length: 10 }, (_, copy) => shifted(copy)).flat() };

const track = { game: 'racetrack', corpus, budget: 1000 };
const house = { game: 'manor', budget: 10_000 };
const CASES = {
  corpus: [track, { ...track, corpus: tenfold }],
  pieces: [track, { ...track, set: { pieces: 100 } }],
  'rooms and tiles': [house, { ...house, set: { rooms: 80, width: 44, height: 44 } }],
  budget: [track, { ...track, budget: 10_000 }],
};

const rows = [];
for (const [name, [usual, large]] of Object.entries(CASES)) {
  await design(usual);
  const [once, tenTimes] = [await design(usual), await design(large)];
  rows.push({
    figure: `ten times the ${name}`,
    unit: 's',
    value: tenTimes.seconds,
    peer: 'once',
    peerValue: once.seconds,
  });
}
printTable([...rows, { figure: 'peak memory', unit: 'MB', value: process.resourceUsage().maxRSS / 1024 }]);

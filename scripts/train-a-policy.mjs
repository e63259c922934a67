// Trains a small policy, saves it, reloads it, and sets it beside the search designers.
import { compare, train } from 'edrl';

const { file } = await train({ game: 'racetrack', budget: Number(process.argv[2] ?? 30_000), out: true });
const { text, report } = await compare({
  game: 'racetrack',
  designers: ['random', 'ga', 'go-explore', { designer: 'policy', set: { policy: file } }],
  targets: ['max', 'min', 'fluctuating'],
  runs: 3,
  budget: 32,
  out: true,
});
console.log(`${text}\n${report}`);

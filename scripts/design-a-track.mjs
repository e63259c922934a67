import { design, racetrack } from 'edrl';

const result = await design({
  game: racetrack,
  designer: 'go-explore',
  target: [0, 2, 1, 3],
  out: true,
});
console.log(result.content.pieces.join(' '));
console.log(`reward ${result.reward.toFixed(3)}, report at ${result.report}`);

// Builds a manor a piece at a time, while the wish changes half-way.
import { evaluate, onlineDesigner } from 'edrl';

const designer = await onlineDesigner({ game: 'manor' });
const calm = [0, 0.5, 0, 0.5, 0, 0, 0, 0];
const stormy = [0, 0.5, 0, 0.5, 1, 2, 3, 3];
const built = [];
for (;;) {
  const piece = designer.next(built, built.length < 11 ? calm : stormy);
  if (piece === undefined) break;
  built.push(piece);
}
const { trace } = await evaluate({ game: 'manor', content: designer.content(built, stormy), target: stormy });
console.log(`${built.join(', ')}\ntension: ${trace.join(' ')}`);

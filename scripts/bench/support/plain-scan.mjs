import { createScaler } from '../../../dist/affect/models/scaling.js';
import { scaledRows, trainingOf } from '../../../dist/affect/models/training.js';

function squaredDistance(query, rows, start, width) {
  let square = 0;
  for (let column = 0; column < width; column++) {
    const gap = query[column] - rows[start + column];
    square += gap * gap;
  }
  return square;
}

/**
 * The peer that the kernel is measured against: the same KNN as one pass over a flat typed array,
 * with no sorting and no allocation for each query. Returns a function like a model's `predict`.
 */
export function plainScan(corpus, { k = 5, threshold = 0.15 } = {}) {
  const training = trainingOf(corpus, threshold);
  const scale = createScaler(training.features, training.ranges);
  const width = 2 * training.features.length;
  const rows = Float64Array.from(scaledRows(training).flatMap((row) => [...row]));
  const rose = Uint8Array.from(training.pairs, (pair) => Number(pair.rose));
  const query = new Float64Array(width);
  const squares = new Float64Array(k);
  const votes = new Uint8Array(k);

  function answer() {
    squares.fill(Infinity);
    for (let row = 0; row < rose.length; row++) {
      const square = squaredDistance(query, rows, row * width, width);
      if (square >= squares[k - 1]) continue;
      let place = k - 1;
      for (; place > 0 && squares[place - 1] > square; place--) {
        squares[place] = squares[place - 1];
        votes[place] = votes[place - 1];
      }
      squares[place] = square;
      votes[place] = rose[row];
    }
    let rising = 0;
    let total = 0;
    for (let place = 0; place < k; place++) {
      const weight = squares[0] === 0 ? Number(squares[place] === 0) : 1 / Math.sqrt(squares[place]);
      rising += weight * votes[place];
      total += weight;
    }
    return rising / total;
  }

  return (windows) => {
    const predictions = [];
    for (let later = 1; later < windows.length; later++) {
      scale(windows[later - 1], query, 0);
      scale(windows[later], query, width / 2);
      predictions.push(answer());
    }
    return predictions;
  };
}

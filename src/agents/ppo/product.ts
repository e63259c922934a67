import type { GradSaveFunc, Tensor, Tensor2D } from '@tensorflow/tfjs-core';
import type { TensorFlow } from '../../core/tensorflow.ts';

/** The backend's own gradient sums this many terms at a time. The same blocks give the same bits. */
const BLOCK = 48;

/** `tf.split` would copy the whole matrix for each block. */
function blocksOfRows(tf: TensorFlow, matrix: Tensor): Tensor[] {
  const [rows, columns] = matrix.shape as [number, number];
  const values = matrix.dataSync();
  return Array.from({ length: Math.ceil(rows / BLOCK) }, (_, block) => {
    const part = values.subarray(block * BLOCK * columns, (block + 1) * BLOCK * columns);
    return tf.tensor2d(part, [part.length / columns, columns]);
  });
}

/** The transpose of `left`, times `right`. */
function transposedTimes(tf: TensorFlow, left: Tensor, right: Tensor): Tensor {
  const rights = blocksOfRows(tf, right);
  return tf.addN(blocksOfRows(tf, left).map((block, at) => tf.matMul(tf.transpose(block), rights[at])));
}

/**
 * `tf.matMul` with a faster gradient. The WebAssembly backend uses SIMD only where neither matrix is flagged
 * as transposed, and its own gradient flags one in each product.
 */
export function product(tf: TensorFlow, inputs: Tensor, weights: Tensor): Tensor2D {
  if (tf.getBackend() !== 'wasm') return tf.matMul(inputs, weights);
  return tf.customGrad<Tensor2D>((_inputs, _weights, save) => {
    (save as GradSaveFunc)([inputs, weights]);
    return {
      value: tf.matMul<Tensor2D>(inputs, weights),
      gradFunc: (slope, [left, right]) => [
        transposedTimes(tf, tf.transpose(slope), tf.transpose(right)),
        transposedTimes(tf, left, slope),
      ],
    };
  })(inputs, weights);
}

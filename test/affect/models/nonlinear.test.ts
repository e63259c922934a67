import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { describe, expect, it } from 'vitest';
import { fitModel } from '../../../src/affect/models/fit.ts';
import { Random } from '../../../src/core/random.ts';
import { loadTensorFlow } from '../../../src/core/tensorflow.ts';
import { scratchFile } from '../../support/scratch.ts';
import { corpusOfPairs, learnableCorpus } from './corpora.ts';

it.each([
  ['trees', {}],
  ['network', { penalty: 0.01, learningRate: 0.05 }],
])('%s learns exclusive or, which no line can', async (name, options) => {
  const random = new Random(2);
  const points = Array.from({ length: 200 }, () => [random.next(), random.next()]);
  const corpus = corpusOfPairs(points.map(([a, b]) => [[a], [b], a > 0.5 !== b > 0.5]));
  const { model } = await fitModel(corpus, { model: name, options });
  expect(model.predict([[0.2], [0.2], [0.8], [0.8], [0.2]]).map(Math.round)).toEqual([0, 1, 0, 1]);
});

describe('the network', () => {
  const corpus = learnableCorpus(600);
  const settings = { model: 'network', seed: 4, options: { updates: 10 } };
  const parametersWith = async (seed) => (await fitModel(corpus, { ...settings, seed })).model.parameters;

  it('depends on its seed, and leaves no tensor behind', async () => {
    const tf = await loadTensorFlow();
    const before = tf.memory().numTensors;
    expect(await parametersWith(1)).not.toEqual(await parametersWith(2));
    expect(tf.memory().numTensors).toBe(before);
  });

  it('trains to the same bits on a worker thread, and prints nothing of its own', async () => {
    const script = scratchFile(
      'train.mjs',
      `import { isMainThread, Worker } from 'node:worker_threads';
      import { fitModel } from '${new URL('../../../dist/affect/models/fit.js', import.meta.url)}';
      if (isMainThread) new Worker(new URL(import.meta.url));
      const { model } = await fitModel(${JSON.stringify(corpus)}, ${JSON.stringify(settings)});
      console.log(JSON.stringify(model.parameters));`,
    );
    const line = `${JSON.stringify(await parametersWith(4))}\n`;
    expect(await promisify(execFile)(process.execPath, [script])).toEqual({
      stdout: line + line,
      stderr: '',
    });
  });
});

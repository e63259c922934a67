import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { fitModel, MODELS } from '../../../src/affect/models/fit.ts';
import {
  readSavedModel,
  restoreModel,
  savedFormOf,
  writeSavedModel,
} from '../../../src/affect/models/saved.ts';
import { InputError } from '../../../src/core/errors.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { corpusOfPairs, learnableCorpus } from './corpora.ts';

const corpus = learnableCorpus();
const windows = [1, 9, 2].map((value) => [value, 0.5, 7]);

describe.each(MODELS)('the model $name', (definition) => {
  let model = null;
  let info = null;
  beforeAll(async () => {
    ({ model, info } = await fitModel(corpus, { model: definition.name }));
  });

  it('learns a rise and a fall, beside a constant feature', async () => {
    const [rise, fall] = model.predict(windows);
    expect(rise).toBeGreaterThan(0.9);
    expect(fall).toBeLessThan(0.1);
  });

  it('answers each pair alike, whatever surrounds it', async () => {
    const long = corpus.sessions.flatMap((session) => session.windows);
    expect(model.predict(long)).toEqual(
      long.slice(1).flatMap((later, at) => model.predict([long[at], later])),
    );
    expect(model.predict([])).toEqual([]);
    expect(model.predict([long[0]])).toEqual([]);
  });

  it('predicts the same after saving and loading', async () => {
    const file = join(scratchFolder(), 'model.json');
    await writeSavedModel(file, { model, info }, definition);
    const loaded = restoreModel(await readSavedModel(file));
    const long = corpus.sessions.flatMap((session) => session.windows);
    expect(loaded.model.predict(long)).toEqual(model.predict(long));
    expect(loaded.info).toMatchObject(info);
  });

  it('refuses saved parameters with any part missing, cut short or of another type', async () => {
    const saved = JSON.parse(JSON.stringify(savedFormOf({ model, info })));
    expect(restoreModel(saved).model.features).toEqual(corpus.features);
    for (const [key, value] of Object.entries(saved.parameters)) {
      const isList = Array.isArray(value);
      const cut = isList && typeof value[0] === 'object' ? [] : isList ? value.slice(1) : {};
      for (const damage of [undefined, null, 'text', cut, ...(isList ? [[null, ...value.slice(1)]] : [])]) {
        const restore = () => restoreModel({ ...saved, parameters: { ...saved.parameters, [key]: damage } });
        expect(restore, key).toThrow(/is damaged \(at "parameters/);
      }
    }
  });

  it('is fixed by its seed', async () => {
    expect((await fitModel(corpus, { model: definition })).model.parameters).toEqual(model.parameters);
  });

  it('gives probabilities for the largest numbers', async () => {
    const huge = [Number.MAX_VALUE, Number.MAX_VALUE, -Number.MAX_VALUE].map((value) => [
      value,
      -value,
      value,
    ]);
    expect(model.predict(huge).map((chance) => chance >= 0 && chance <= 1)).toEqual([true, true]);
  });

  it('learns from pairs that all rise', async () => {
    const rising = corpusOfPairs([1, 2, 3, 4, 5].map((value) => [[value], [value * 2], true]));
    const { model } = await fitModel(rising, { model: definition });
    expect(model.predict([[2], [3]])[0]).toBeCloseTo(1, 6);
  });

  it('refuses a window with a value missing', async () => {
    expect(() => model.predict([windows[0], [1, 2]])).toThrow(/2 values.*takes 3/);
    expect(() => model.predict([windows[0], [1, Number.NaN, 7]])).toThrow(/"NaN" for "f1"/);
  });
});

describe('fitModel', () => {
  it('describes the model and its data', async () => {
    const { info } = await fitModel(corpus, { cluster: '1', options: { k: '3' } });
    expect(info).toEqual({
      features: corpus.features,
      name: 'knn',
      corpus: 'pairs',
      corpusHash: 'hash',
      cluster: '1',
      modelLabelled: true,
      details: { k: 3, kernel: 'simd', threshold: 0.15, pairs: 100, players: 100 },
    });
  });

  it.each([
    [{ model: 'svm' }, /Choose from: knn, logistic/],
    [{ threshold: 1 }, /no changing pairs/],
    [{ threshold: -1 }, /threshold cannot be "-1"/],
    [{ options: { k: 201 } }, /fewer changing pairs \(200\) than k \(201\)/],
    [{ options: { k: 0 } }, /whole number from 1/],
    [{ model: 'logistic', options: { k: 3 } }, /Choose from: penalty/],
  ])('refuses %j', async (settings, message) => {
    await expect(fitModel(corpus, settings)).rejects.toThrow(message);
    await expect(fitModel(corpus, settings)).rejects.toThrow(InputError);
  });
});

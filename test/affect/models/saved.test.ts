import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { defineModel } from '../../../src/affect/models/definition.ts';
import { fitModel } from '../../../src/affect/models/fit.ts';
import { readSavedModel, restoreModel, savedFormOf } from '../../../src/affect/models/saved.ts';
import { fitCorpus } from '../../../src/api/models.ts';
import { scratchFile, scratchFolder } from '../../support/scratch.ts';
import { learnableCorpus } from './corpora.ts';

const corpus = learnableCorpus(40);
const savedTrees = async (seed) =>
  savedFormOf(await fitModel(corpus, { model: 'trees', seed, options: { trees: 2 } }));
const constant = (parameters) => ({
  name: 'own',
  features: corpus.features,
  parameters,
  predict: () => [parameters],
});
const own = defineModel({
  name: 'own',
  description: '',
  options: {},
  fit: () => constant(0.25),
  restore: constant,
});

describe('saved models', () => {
  it('tells two apart whose settings are the same', async () => {
    const [first, again, other] = (await Promise.all([1, 1, 2].map(savedTrees))).map(
      (saved) => restoreModel(saved).info,
    );
    expect(again).toEqual(first);
    expect(other).not.toEqual(first);
  });

  it("needs the definition of a user's own kind", async () => {
    const { file } = await fitCorpus({ corpus, model: own, out: join(scratchFolder(), 'own.json') });
    const saved = await readSavedModel(file);
    expect(() => restoreModel(saved)).toThrow(/own.json is of the kind "own".*definition/);
    expect(restoreModel(saved, [own]).model.predict([])).toEqual([0.25]);
  });

  it('writes no file that could not be loaded, and replaces none', async () => {
    const out = join(scratchFolder(), 'own.json');
    await expect(fitCorpus({ corpus, model: { ...own, restore: undefined }, out })).rejects.toThrow(
      /restore\(\)/,
    );
    expect(existsSync(out)).toBe(false);
    const taken = scratchFile('model.json', 'mine');
    await expect(fitCorpus({ corpus, out: taken })).rejects.toThrow(/already exists/);
    expect(readFileSync(taken, 'utf8')).toBe('mine');
  });

  it.each([
    ['{"pieces":[]}', /names no format/],
    ['{"format":"edrl-model","formatVersion":2}', /Update edrl/],
    ['{"format":"edrl-model","formatVersion":1,"info":{}}', /model.json is damaged \(at "info.name"/],
    ['{"format":"edrl-model","formatV', /not valid JSON/],
  ])('refuses %s', async (text, message) => {
    await expect(readSavedModel(scratchFile('model.json', text))).rejects.toThrow(message);
  });

  it.each([
    [
      [0, -1],
      [0.5, 1],
    ],
    [
      [-1, 0, -1],
      [1, 0.5, 1],
    ],
    [
      [6, -1, -1],
      [0.5, 0, 1],
    ],
    [
      [0, -1, -1],
      [0.5, 0, 2],
    ],
  ])('refuses the tree %j, %j', async (columns, values) => {
    const saved = await savedTrees(0);
    const parameters = { ...saved.parameters, trees: [{ columns, values }] };
    expect(() => restoreModel({ ...saved, parameters })).toThrow(/at "parameters.trees"/);
  });
});

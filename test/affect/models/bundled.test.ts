import { describe, expect, it } from 'vitest';
import { loadCorpus } from '../../../src/affect/corpus/load.ts';
import { fitBundle } from '../../../src/affect/models/bundle.ts';
import { bundledRaceModel } from '../../../src/affect/models/bundled.ts';
import { RACE_BUNDLE } from '../../../src/affect/models/bundled-race.ts';
import { fitModel } from '../../../src/affect/models/fit.ts';
import { needsShared, shared } from '../../support/needs.ts';

describe('the bundled race model', () => {
  it('takes 29 features and credits its data', () => {
    const { model, info } = bundledRaceModel();
    expect(model.features).toHaveLength(29);
    expect(info).toMatchObject({
      name: 'ensemble',
      corpus: 'again-solid',
      modelLabelled: false,
      credit: expect.stringContaining('AGAIN'),
    });
  });

  describe('refitted', () => {
    needsShared();
    it('has the shipped figures, whose rounding barely moves a prediction', async () => {
      const corpus = await loadCorpus(shared('data/again/solid.csv'));
      const source = { name: 'again-solid', credit: RACE_BUNDLE.info.credit };
      expect(await fitBundle(corpus, source)).toEqual(RACE_BUNDLE);
      const { windows } = corpus.sessions[0];
      const exact = (await fitModel(corpus, { model: 'ensemble' })).model.predict(windows);
      expect(bundledRaceModel().model.predict(windows)).toEqual(
        exact.map((chance) => expect.closeTo(chance, 3)),
      );
    }, 30_000);
  });
});

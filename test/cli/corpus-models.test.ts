import { expect, it } from 'vitest';
import { validateCorpus } from '../../src/api/models.ts';
import { edrl, edrlJson, expectRefusal } from '../support/cli.ts';
import { scratchFolder } from '../support/scratch.ts';

it("corpus validate gives the function's scores, and names the model and data", async () => {
  const result = await edrlJson(
    'corpus validate demo --model logistic --set penalty=2 --folds 3 --shuffles 1',
  );
  const request = { corpus: 'demo', model: 'logistic', set: { penalty: 2 }, folds: 3, shuffles: 1 };
  const { accuracy, auc, majority } = await validateCorpus(request);
  expect(result).toMatchObject({ accuracy, auc, majority });
  expect(result).toMatchObject({
    folds: 3,
    model: { name: 'logistic', modelLabelled: true, details: { penalty: 2 } },
  });
});

it('corpus fit saves a model once', async () => {
  const cwd = scratchFolder();
  const command = 'corpus fit demo --model trees --set trees=5 --out trees.json';
  expect(await edrl(command, { cwd })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('--model trees.json'),
  });
  await expectRefusal(command, /trees.json already exists/, { cwd });
});

import { expect, onTestFinished, test, vi } from 'vitest';
import { readExperimentFile } from '../../src/experiment/compare/experiment-file.ts';
import { unwrapContent } from '../../src/experiment/content-file.ts';
import { readYaml } from '../../src/io/yaml.ts';
import { resolveTarget } from '../../src/targets/resolve.ts';
import { scratchFile } from '../support/scratch.ts';

const ODD = { toString: 1 };

test('a value with a key named toString is treated like any other object', async () => {
  await expect(resolveTarget([0, ODD])).rejects.toThrow('value 2: "[object Object]" is not a finite number');
  await expect(resolveTarget({ kind: ODD, values: [1] })).rejects.toThrow('Choose from: levels, changes');
  expect((await resolveTarget({ name: ODD, values: [1] })).values).toEqual([1]);
  const stored = { format: 'edrl-design', formatVersion: 1, game: ODD };
  expect(() => unwrapContent('a.json', stored, 'manor')).toThrow('a.json is a design for [object Object]');
});

test("a list as an experiment's key is refused without a warning from Node", async () => {
  const warn = vi.spyOn(process, 'emitWarning');
  onTestFinished(() => warn.mockRestore());
  await expect(readExperimentFile(scratchFile('a.yaml', 'game: manor\n[a]: 1\n'))).rejects.toThrow(
    'a.yaml, line',
  );
  expect(warn).not.toHaveBeenCalled();
});

test('YAML text that starts with * is refused by its file', () =>
  expect(readYaml(scratchFile('a.yaml', 'consent: *please*\n'))).rejects.toThrow(
    /a\.yaml is not valid YAML/,
  ));

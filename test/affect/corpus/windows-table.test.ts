import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { predictWindows, readWindows, windowsToCsv } from '../../../src/affect/corpus/windows-table.ts';
import { scratchFile } from '../../support/scratch.ts';

/** Its answers show which windows it was given, and in which order. */
const model = {
  name: 'echo',
  features: ['topSpeed', 'jumps'],
  predict: (windows) =>
    windows.slice(1).map((later, index) => 100 * windows[index][0] + 10 * later[0] + later[1]),
};
const predict = async (text, used = model) =>
  predictWindows(await readWindows(scratchFile('windows.csv', text)), used);

describe('predictWindows', () => {
  it('needs only the features, in any order and spelling', async () => {
    expect(await predict('Jumps,top_speed\n0,1\n7,2\n8,3\n')).toEqual([127, 238]);
  });

  it('pairs within each player, by time, whatever unused columns hold', async () => {
    const rows = ['z,1,2,7,,fun', 'a,0,3,0,NaN,', 'z,0,1,0,?,dull', 'a,5,4,8,,', 'lone,0,9,9,,'];
    expect(await predict(['player,time,topSpeed,jumps,arousal,note', ...rows].join('\n'))).toEqual([
      127, 348,
    ]);
  });

  it('names a missing feature and a bad cell', async () => {
    await expect(predict('topSpeed,x\n1,1\n2,2\n')).rejects.toThrow(/windows\.csv lacks.*"jumps"/);
    await expect(predict('topSpeed,jumps\n1,1\n2,many\n')).rejects.toThrow(/windows\.csv.*line 3.*jumps/);
  });
});

describe('windowsToCsv', () => {
  it('puts the player and the time first', () => {
    expect(
      windowsToCsv(['speed'], [[-1.5]])
        .trim()
        .split(/\r?\n/),
    ).toEqual(['[control]player_id,Time_Index,speed', 'simulated,0,-1.5']);
  });

  it('is read back to the last bit', () => {
    const value = fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0);
    return fc.assert(
      fc.asyncProperty(fc.array(fc.tuple(value, value), { minLength: 2 }), async (windows) => {
        const copier = { ...model, predict: (given) => given.flat() };
        expect(await predict(windowsToCsv(model.features, windows), copier)).toEqual(windows.flat());
      }),
      { numRuns: 40 },
    );
  });
});

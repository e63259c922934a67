import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { describe, expect, it } from 'vitest';
import { soundFeatures } from '../../src/api/sound-features.ts';
import { featuresOf, SOUND_FEATURES } from '../../src/audio/features/extract.ts';
import { encodeWav, readWav } from '../../src/audio/wav.ts';
import { needsShared, shared } from '../support/needs.ts';
import { scratchFolder } from '../support/scratch.ts';

/** Twenty harmonics of 210 Hz. */
const buzz = (rate, length = rate) => ({
  rate,
  samples: Float32Array.from({ length }, (_, at) => {
    let sum = 0;
    for (let harmonic = 1; harmonic <= 20; harmonic++)
      sum += Math.sin((420 * Math.PI * harmonic * at) / rate);
    return sum / 20;
  }),
});
const table = (file): Record<string, string>[] => parse(readFileSync(file), { columns: true });

describe('featuresOf', () => {
  it.each([22050, 44100, 48000])('finds the pitch of a buzz at %d Hz', (rate) => {
    expect(featuresOf(buzz(rate))[SOUND_FEATURES.indexOf('F0_sma_max')]).toBeCloseTo(210, 0);
  });

  it.each([0, 1, 1103, 1600, 2500, 9000])('is finite for %d samples, silent or not', (length) => {
    for (const sound of [
      buzz(44100, length),
      buzz(48000, length),
      { rate: 44100, samples: new Float32Array(length) },
    ])
      expect(featuresOf(sound).filter(Number.isFinite)).toHaveLength(384);
  });
});

describe('soundFeatures', () => {
  it('keeps a folder despite a bad file, and overwrites nothing', async () => {
    const folder = scratchFolder();
    const out = join(folder, 'features.csv');
    writeFileSync(join(folder, 'a.wav'), 'OggS');
    writeFileSync(join(folder, 'b.WAV'), encodeWav(buzz(48000, 150_000)));
    const { skipped } = await soundFeatures({ path: folder, out });
    expect(skipped).toEqual([{ name: 'a.wav', reason: expect.stringContaining('Ogg') }]);
    const whole = featuresOf(await readWav(join(folder, 'b.WAV')));
    expect(table(out).map(Object.values)).toEqual([['0', 'b.WAV', ...whole.map(String)]]);
    await expect(soundFeatures({ path: folder, out })).rejects.toThrow(/already exists/);
    await expect(soundFeatures({ path: join(folder, 'a.wav') })).rejects.toThrow(/Ogg/);
  });
});

describe('against openSMILE', () => {
  needsShared();
  it('gives the columns and values of the Sonancia table', async () => {
    const rows = table(shared('data/sonancia/features.csv'));
    expect(SOUND_FEATURES).toEqual(Object.keys(rows[0]).slice(2, -1));
    for (const row of rows.slice(0, 5)) {
      const { features } = await soundFeatures({ path: shared(`data/sonancia/sounds/${row.name}`) });
      const differs = (name) =>
        !(Math.abs(features[name] - Number(row[name])) <= 1e-6 + 1e-3 * Math.abs(Number(row[name])));
      // Pitch takes few values, so its steps tie, and rounding picks the frame of the largest.
      const untied = SOUND_FEATURES.filter((name) => !/^F0_sma_de_m..Pos$/.test(name));
      expect(untied.filter(differs)).toEqual([]);
    }
  });
});

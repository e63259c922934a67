import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { applySoundEffect, writeSoundBank } from '../../src/api/sound-make.ts';
import { encodeWav, readWav } from '../../src/audio/wav.ts';
import { sine } from '../audio/effects/known-signals.ts';
import { scratchFile, scratchFolder } from '../support/scratch.ts';

test('an effect goes to a new file, never over an old one', async () => {
  const file = scratchFile('tone.wav', encodeWav(sine(440)));
  const out = join(scratchFolder(), 'far.wav');
  await applySoundEffect({ file, effect: 'reverb:seconds=2', out });
  const { rate, samples } = await readWav(out);
  expect(samples.length / rate).toBe(3);
  await expect(applySoundEffect({ file, effect: 'echo', out: file })).rejects.toThrow(/already exists/);
  await expect(applySoundEffect({ file, effect: 'echo', out: `${out}.mp3` })).rejects.toThrow(/WAV file/);
});

test('the bank is written with its tags, to an empty folder only', async () => {
  const out = scratchFolder();
  const { tags } = await writeSoundBank({ out });
  const [header, ...rows] = readFileSync(tags, 'utf8').trim().split('\n');
  expect(header).toBe('file,instrument,note,octave,score,rankedBy');
  expect(rows).toHaveLength(40);
  for (const row of rows) expect(row).toMatch(/\.wav,[a-z]+,[A-G],\d,[\d.]+,model$/);
  expect(readdirSync(out).sort()).toEqual([...rows.map((row) => row.split(',')[0]), 'tags.csv'].sort());
  await expect(writeSoundBank({ out })).rejects.toThrow(/not empty/);
}, 30_000);

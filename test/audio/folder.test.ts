import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import wavefile from 'wavefile';
import { stampRanker } from '../../src/affect/ranking/ranker.ts';
import { rankSounds } from '../../src/api/sound-order.ts';
import { openBank } from '../../src/audio/folder-bank.ts';
import { folderFeatures } from '../../src/audio/folder-features.ts';
import { needsShared, shared } from '../support/needs.ts';
import { scratchFolder } from '../support/scratch.ts';

function tone(level) {
  const wav = new wavefile.WaveFile();
  wav.fromScratch(
    1,
    16000,
    '16',
    Int16Array.from({ length: 4000 }, (_, at) => 30000 * level * Math.sin(at / 5)),
  );
  return wav.toBuffer();
}

function folderOf(files) {
  const folder = scratchFolder();
  for (const [name, data] of Object.entries(files)) writeFileSync(join(folder, name), data);
  return folder;
}

const TONES = { 'loud.wav': tone(0.9), 'soft.wav': tone(0.02) };

describe('a folder of sounds', () => {
  it('is ranked by people, then tags, then a model, without its bad file', async () => {
    const notices = [];
    const folder = folderOf({
      ...TONES,
      ...Object.fromEntries(
        ['Top.WAV', 'mid.wav', 'low.wav', '12_4_D4_50.wav'].map((name) => [name, tone(0.1)]),
      ),
      'bad.wav': 'no audio in here at all',
      'preferences.csv': 'top,low\nbad,top\nlow,gone\n',
      'Tags.csv': 'file,instrument,score\ntop.wav,Organ,-50\nmid,,3\n12_4_D4_50,bell,\n',
    });
    const { sounds } = await openBank(folder, { notify: (notice) => notices.push(notice) });
    expect(sounds).toMatchObject([
      { id: 'Top', score: 1, rankedBy: 'people', instrument: 'organ' },
      { id: 'loud', rankedBy: 'model' },
      { id: '12_4_D4_50', score: 0, instrument: 'bell', note: 'D', octave: 4 },
      { id: 'mid', score: 0, rankedBy: 'tags' },
      { id: 'soft', rankedBy: 'model' },
      { id: 'low', score: -1, rankedBy: 'people' },
    ]);
    expect((await sounds[0].load()).samples).toHaveLength(4000);
    expect(notices.join()).toMatch(/Skipped "bad".*skipped 2 of 3.*"bad", "gone"/);
  });

  it('takes a ranker before the rule of thumb', async () => {
    const softerIsTenser = stampRanker({
      dimension: 'tension',
      features: ['pcm_RMSenergy_sma_amean'],
      ranges: { min: [0], max: [1] },
      columns: [0],
      utility: { model: 'linear', weights: [-1] },
    });
    const folder = folderOf({ ...TONES, 'ranker.json': JSON.stringify(softerIsTenser) });
    const ranker = join(folder, 'ranker.json');
    expect(await rankSounds({ folder, ranker })).toMatchObject({
      model: 'ranker',
      order: [{ id: 'soft' }, { id: 'loud' }],
      caveat: expect.stringContaining('near chance'),
    });
    await expect(openBank(folder, { ranker, dimension: 'valence' })).rejects.toThrow(/ranks by "tension"/);
  });

  it('is refused when nothing can be read or ranked', async () => {
    await expect(openBank(folderOf({}))).rejects.toThrow(/no WAV/);
    await expect(openBank(folderOf({ 'a.wav': 'text' }))).rejects.toThrow(/None of/);
    await expect(openBank(folderOf(TONES), { dimension: 'valence' })).rejects.toThrow(/only tension/);
  });

  it('gives the features of its good files', async () => {
    const { names, items } = await folderFeatures(folderOf({ ...TONES, 'bad.wav': 'text' }));
    const energy = names.indexOf('pcm_RMSenergy_sma_amean');
    expect([...items.keys()]).toEqual(['loud', 'soft']);
    expect(items.get('loud')[energy] / items.get('soft')[energy]).toBeCloseTo(45, 0);
  });
});

describe('the Sonancia data set', () => {
  needsShared();
  it.each(['data/sonancia', 'data/sonancia/sounds'])('opens from %s', async (path) => {
    const notices = [];
    const { sounds, credit } = await openBank(shared(path), { notify: (notice) => notices.push(notice) });
    expect(sounds.filter((sound) => sound.rankedBy === 'people' && sound.note === 'C')).toHaveLength(39);
    expect(credit).toContain('CC BY 4.0');
    expect(notices).toEqual([expect.stringContaining('missing sound')]);
  });

  it('gives 384 features of 40 sounds from its table', async () => {
    const { names, items } = await folderFeatures('', { features: shared('data/sonancia/features.csv') });
    expect([names.length, items.size]).toEqual([384, 40]);
  });
});

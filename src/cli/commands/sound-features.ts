import type { Command } from 'commander';
import { example, subcommand } from '../flags.ts';
import { type Flags, library } from '../library.ts';
import { field, notify, print } from '../output.ts';

const SUMMARY = {
  energy: 'pcm_RMSenergy_sma_amean',
  crossings: 'pcm_zcr_sma_amean',
  voicing: 'voiceProb_sma_amean',
};

const columns = (cells: string[], name: string): string =>
  cells.map((cell) => cell.padEnd(13)).join('') + name;

async function run(path: string, { json, out }: Flags<'soundFeatures', 'path'>): Promise<void> {
  const { soundFeatures } = await library();
  const result = await soundFeatures({ path, out, notify });
  const { sounds, skipped } = result;
  print(json, result, () => [
    columns(Object.keys(SUMMARY), 'sound'),
    ...sounds.map(({ name, features }) =>
      columns(
        Object.values(SUMMARY).map((key) => features[key].toFixed(6)),
        name,
      ),
    ),
    '',
    skipped.length > 0 && field('Skipped', skipped.map(({ name }) => name).join(', ')),
    out ? field('Saved', out) : 'These are means. For all 384 features, add --out features.csv or --json.',
  ]);
}

export function addSoundFeaturesCommand(sound: Command): void {
  subcommand(
    sound,
    'features <path>',
    'the 384 INTERSPEECH 2009 features of a WAV file, or of a folder of them',
  )
    .option('--out <file>', 'write a new CSV file with a row for each sound')
    .addHelpText(
      'after',
      example('sound features drone.wav --json', 'sound features sounds --out features.csv'),
    )
    .action(run);
}

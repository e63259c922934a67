import type { Command } from 'commander';
import { example, number, subcommand } from '../flags.ts';
import { type Flags, library } from '../library.ts';
import { field, print } from '../output.ts';

async function runEffect(file: string, { json, ...flags }: Flags<'applySoundEffect', 'file'>): Promise<void> {
  const result = await (await library()).applySoundEffect({ ...flags, file });
  print(json, result, () => [
    field('Effect', result.effect),
    field('Sound', `${result.file} (${result.seconds.toFixed(1)} s)`),
  ]);
}

async function runBank({ json, ...flags }: Flags<'writeSoundBank'>): Promise<void> {
  const result = await (await library()).writeSoundBank(flags);
  print(json, result, () => [
    field('Sounds', `${result.sounds} in ${result.folder}`),
    field('Tags', `${result.tags} (the scores are model-labelled)`),
  ]);
}

export function addSoundMakeCommands(sound: Command): void {
  subcommand(sound, 'effect <file>', 'write a copy of a WAV file with effects')
    .requiredOption(
      '--effect <spec>',
      'reverb, echo, chorus, flanger, low-pass, high-pass or pitch-shift, as name:key=value,key=value; chain with +',
      (spec, earlier?: string) => (earlier ? `${earlier}+${spec}` : spec),
    )
    .option('--out <file>', 'a new WAV file', 'effect.wav')
    .addHelpText(
      'after',
      example('sound effect bell.wav --effect reverb:seconds=3+low-pass:hz=800 --out far.wav'),
    )
    .action(runEffect);
  subcommand(sound, 'bank', 'write the built-in horror sounds as WAV files, with their tags')
    .option('--out <folder>', 'a new or empty folder', 'sounds')
    .option('--seed <number>', 'fixes the sounds (default: 1)', number)
    .addHelpText('after', example('sound bank --out sounds --seed 2'))
    .action(runBank);
}

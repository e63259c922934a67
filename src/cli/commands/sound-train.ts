import type { Command } from 'commander';
import { example, number, subcommand } from '../flags.ts';
import { type Flags, library } from '../library.ts';
import { field, notify, print } from '../output.ts';

const SELECTED_SHOWN = 8;

function accuracyLine(
  what: string,
  { accuracy, tested }: { accuracy: number | null; tested: number },
): string {
  const figure = accuracy === null ? 'nothing to test' : `${(100 * accuracy).toFixed(1)}% of ${tested}`;
  return field('', `${what.padEnd(27)}${figure}`);
}

function describeSelection(selected: readonly string[], among: number): string {
  const names = selected.length <= SELECTED_SHOWN ? `: ${selected.join(', ')}` : ' (--json lists them)';
  return `${selected.length} of ${among} features${names}`;
}

async function run(folder: string, { json, ...flags }: Flags<'trainRanker', 'folder'>): Promise<void> {
  const { trainRanker } = await library();
  const { ranker, ...result } = await trainRanker({ ...flags, folder, notify });
  const { validation, selected } = result;
  print(json, result, () => [
    field('Model', `${result.model}, for ${result.dimension}`),
    field('Data', `${result.pairs} preferences among ${result.sounds} sounds, from ${result.preferences}`),
    selected !== null && field('Selected', describeSelection(selected, ranker.features.length)),
    field('Accuracy', 'on held-out preferences, in five folds'),
    accuracyLine('folds over pairs', validation.overPairs),
    accuracyLine('one or both sounds unseen', validation.oneOrBothUnseen),
    accuracyLine('both sounds unseen', validation.bothUnseen),
    field('Ranker', result.file ?? 'not saved: add --out ranker.json'),
    result.caveat,
  ]);
}

export function addSoundTrainCommand(sound: Command): void {
  subcommand(sound, 'train <folder>', "fit a ranker to people's preferences between sounds")
    .option('--dimension <name>', 'tension (the default), arousal or valence')
    .option(
      '--preferences <file>',
      "pairs of sounds, the preferred first (default: the folder's DIMENSION.csv)",
    )
    .option('--features <file>', 'a table of features to use instead of measuring the sounds')
    .option('--model <name>', 'linear, rbf (the default) or network')
    .option('--select <direction>', 'select features: forward or backward (default: use all)')
    .option('--seed <number>', 'fixes the folds and the network (default: 1)', number)
    .option('--out <file>', 'save the ranker to this new file')
    .addHelpText(
      'after',
      example('sound train my-sounds --dimension valence --select forward --out ranker.json'),
    )
    .action(run);
}

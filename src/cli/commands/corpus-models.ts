import { Command } from 'commander';
import { example, number, subcommand, withModelFlags } from '../flags.ts';
import { type Flags, library } from '../library.ts';
import { field, notify, print } from '../output.ts';

const figure = (value: number): string => value.toFixed(3);

async function fit(corpus: string, { json, ...flags }: Flags<'fitCorpus', 'corpus'>): Promise<void> {
  const { describeModel, fitCorpus } = await library();
  const { model, file } = await fitCorpus({ ...flags, corpus, notify });
  print(json, { model, file }, () => [
    field('Model', describeModel(model)),
    field('Data', `${model.details.pairs} changing pairs of ${model.details.players} players`),
    field('Saved', file),
    `Use it with --model ${file}`,
  ]);
}

async function validate(
  corpus: string,
  { json, ...flags }: Flags<'validateCorpus', 'corpus'>,
): Promise<void> {
  const { describeModel, validateCorpus } = await library();
  const result = await validateCorpus({ ...flags, corpus, notify });
  const { calibration, pairs, shuffles, tuned = [] } = result;
  print(json, result, () => [
    field('Model', describeModel(result.model)),
    field(
      'Tested on',
      `${pairs.up + pairs.down} pairs of ${result.players} unseen players (threshold ${result.threshold})`,
    ),
    field('Folds', `${result.folds}, dealt ${shuffles.length === 1 ? 'once' : `${shuffles.length} times`}`),
    field('Accuracy', figure(result.accuracy)),
    field('Majority', figure(result.majority)),
    field('AUC', figure(result.auc)),
    field(
      'Calibration',
      `Brier score ${figure(calibration.brier)}, expected error ${figure(calibration.expectedError)}`,
    ),
    ...calibration.bins.map(({ low, high, predicted, observed, count }) =>
      field(
        `  ${low.toFixed(1)}-${high.toFixed(1)}`,
        `predicted ${figure(predicted)}, rose ${figure(observed)}, n = ${count}`,
      ),
    ),
    ...tuned.map(({ k, threshold, folds }) =>
      field(
        'Tuned',
        `--threshold ${threshold}${k === undefined ? '' : ` --k ${k}`} in ${folds} of ${result.folds * shuffles.length} folds`,
      ),
    ),
  ]);
}

/** The model flags, but the corpus is the argument, and the model is always fitted anew. */
function withFittingFlags(command: Command): Command {
  command.option('--model <name>', 'the kind of model; see edrl list (default: knn)');
  for (const option of withModelFlags(new Command()).options)
    if (option.long !== '--corpus' && option.long !== '--model') command.addOption(option);
  return command.option('--seed <number>', 'fixes all randomness (default: 0)', number);
}

export function addModelCommands(corpus: Command): void {
  withFittingFlags(subcommand(corpus, 'fit <corpus>', 'fit an affect model, and save it for --model'))
    .option('--out <file>', 'a new JSON file for the model', 'model.json')
    .addHelpText('after', example('corpus fit demo --model trees --out trees.json'))
    .action(fit);
  withFittingFlags(subcommand(corpus, 'validate <corpus>', 'score a model on players that it never saw'))
    .option('--folds <count>', 'groups of players, each tested in turn (default: 10)', number)
    .option('--shuffles <count>', 'times that the players are dealt into folds (default: 3)', number)
    .option('--tune', 'choose k and the training threshold inside the training folds')
    .addHelpText(
      'after',
      example('corpus validate demo --model logistic', 'corpus validate again-solid --tune'),
    )
    .action(validate);
}

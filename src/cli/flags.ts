import { type Command, InvalidArgumentError, Option } from 'commander';
import { withReadingFlags } from './corpus-flags.ts';

export function number(text: string): number {
  if (text.trim() === '' || !Number.isFinite(Number(text)))
    throw new InvalidArgumentError('Give a number, such as 3 or 0.5.');
  return Number(text);
}

/** Comma-separated names; the flag may also be repeated. */
export function list(text: string, earlier: readonly string[] = []): string[] {
  return [
    ...earlier,
    ...text
      .split(',')
      .map((item) => item.trim())
      .filter(Boolean),
  ];
}

function setting(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const split = text.indexOf('=');
  if (split < 1) throw new InvalidArgumentError('Write it as key=value, such as --set pieces=12.');
  return { ...earlier, [text.slice(0, split).trim()]: text.slice(split + 1) };
}

export const example = (...commands: string[]): string =>
  `\nExample${commands.length > 1 ? 's' : ''}:\n${commands.map((command) => `  edrl ${command}`).join('\n')}`;

/** A subcommand with the `--json` flag that all of them take. */
export function subcommand(parent: Command, usage: string, description: string): Command {
  return parent
    .command(usage)
    .description(description)
    .option('--json', 'print the result as one JSON object');
}

export const outFolderFlag = (): Option =>
  new Option('--out <folder>', 'a new or empty folder (default: a fresh one in runs/)');

export const workersFlag = (): Option =>
  new Option('--workers <count>', 'threads to use (default: one a core)').argParser(number);

export function withCorpusFlags(command: Command): Command {
  return withReadingFlags(command)
    .option('--cluster <cluster>', "use one cluster of the corpus's players")
    .option(
      '--threshold <change>',
      'a pair changes when its label moves by more than this (default: 0.15)',
      number,
    );
}

export function withLoadFlag(command: Command): Command {
  return command.option(
    '--load <module>',
    'your own games, designers and models, to be called by name',
    (module, earlier: string[] = []) => [...earlier, module],
  );
}

export function withModelFlags(command: Command): Command {
  command
    .option('--corpus <file|name>', 'a corpus file, a fetched corpus, or demo (default: the bundled model)')
    .option('--model <name|file>', 'a kind of model to fit (default: knn), your own module, or a saved model')
    .option('--k <count>', 'neighbours of the knn model (default: 5)', number);
  return withSetFlag(withLoadFlag(withCorpusFlags(command)));
}

export function withSetFlag(command: Command): Command {
  return command.option(
    '--set <key=value>',
    'an option of the game, designer or model; see edrl list',
    setting,
  );
}

export function withTargetFlags(command: Command): Command {
  return withScoringFlags(
    command.option(
      '--target <target>',
      'a preset such as fluctuating, numbers such as 0,1,2,1, a CSV or JSON file, or a sentence',
    ),
  );
}

export function withScoringFlags(command: Command): Command {
  return withPlayFlags(command)
    .option('--target-changes', "the target's numbers are changes (0..1), not levels")
    .option('--play-seed <number>', 'fixes the simulated play (default: 0)', number);
}

export function withPlayFlags(command: Command): Command {
  return command
    .option('--evaluator <name>', 'how a manor is scored: rooms (the default) or playthrough')
    .option(
      '--driver <name>',
      'checkpoint, beginners, excited or unexcited (default: the one like --cluster)',
    )
    .option(
      '--support-penalty <weight>',
      'penalise play that is unlike anything in the corpus (default: 0)',
      number,
    )
    .option('--plays <count>', 'seeded playthroughs averaged for each design (default: 1)', number);
}

export function withHoldoutFlags(command: Command): Command {
  return command
    .option('--holdout', "design for half of the corpus's players, and judge the winner for the other half")
    .option(
      '--judges <models>',
      'the kinds of model that judge, with commas between (default: as --model)',
      list,
    );
}

import { type Command, Option } from 'commander';
import { usingEngines, withEngineFlags } from '../engines.ts';
import {
  example,
  list,
  number,
  outFolderFlag,
  subcommand,
  withHoldoutFlags,
  withModelFlags,
  withScoringFlags,
  workersFlag,
} from '../flags.ts';
import { interruptSignal } from '../interrupt.ts';
import { type Flags, library } from '../library.ts';
import { field, notify, print } from '../output.ts';
import { progressBar } from '../progress.ts';

type CompareFlags = Omit<Flags<'compare', 'game' | 'file'>, 'queue'> & {
  queue?: string | true;
  cluster?: string;
};

/** Commas part targets, except between numbers, which form one target, and inside a sentence. */
function targetList(text: string, earlier: readonly string[] = []): string[] {
  if (/^\s*I\s/.test(text) || text.includes(';')) return [...earlier, text];
  const targets: string[] = [];
  let inNumbers = false;
  for (const item of list(text)) {
    const isNumber = Number.isFinite(Number(item));
    targets.push(isNumber && inNumbers ? `${targets.pop()},${item}` : item);
    inNumbers = isNumber;
  }
  return [...earlier, ...targets];
}

async function run(
  gameOrFile: string,
  { json, queue, cluster, out = true, ...flags }: CompareFlags,
): Promise<void> {
  const { compare } = await library();
  const bar = await progressBar('evaluations');
  const request: Flags<'compare', 'game' | 'file'> = {
    clusters: cluster === undefined ? undefined : [cluster],
    ...flags,
    out,
    queue: queue === true ? (process.env.EDRL_QUEUE ?? '') : queue,
    signal: interruptSignal(),
    notify,
    onProgress: ({ evaluations, budget, ended, runs }) =>
      bar.update(evaluations, budget, `${ended}/${runs} runs`),
  };
  const result = await usingEngines(request, (given) =>
    compare(
      /\.(ya?ml|json)$/i.test(gameOrFile) ? { ...given, file: gameOrFile } : { ...given, game: gameOrFile },
    ),
  ).finally(bar.stop);
  print(json, result, () => [result.text, '', field('Report', result.report)]);
  const [first] = result.failures;
  if (!first) return;
  const { key } = first;
  console.error(
    `edrl: ${result.failures.length} of the runs failed; the others are kept, and --resume tries these again. The first was ${key.designer} on ${key.target}, cluster ${key.cluster}, seed ${key.seed}: ${first.message}`,
  );
  process.exitCode = 1;
}

export function addCompareCommand(program: Command): void {
  const command = subcommand(
    program,
    'compare <game|file>',
    'compare designers over targets, clusters and seeds',
  )
    .option(
      '--designers <names>',
      'with commas between; settings as ga:mutation=0.2 (default: random,ga,go-explore)',
      list,
    )
    .option(
      '--targets <targets>',
      'with commas between; repeat the flag for several lists of numbers',
      targetList,
    )
    .addOption(
      new Option('--clusters <clusters>', "clusters of the corpus's players (default: all)")
        .argParser(list)
        .conflicts('cluster'),
    )
    .option('--runs <count>', 'runs in each cell (default: 10)', number)
    .option('--budget <count>', 'designs scored in each run (default: 2500)', number)
    .option('--seed <number>', 'the seed of the first run in each cell (default: 1)', number)
    .addOption(workersFlag())
    .option('--queue [url]', 'run on edrl workers through this Redis (default: EDRL_QUEUE)')
    .addOption(outFolderFlag())
    .option('--resume', 'go on with the comparison in --out');
  withEngineFlags(withModelFlags(withScoringFlags(withHoldoutFlags(command))))
    .addHelpText(
      'after',
      example(
        'compare racetrack --designers random,ga --targets max,min --runs 5',
        'compare experiment.yaml --workers 4',
      ),
    )
    .action(run);
}

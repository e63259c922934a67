import type { Command } from 'commander';
import type { EvaluateRequest, EvaluateResult } from '../../index.ts';
import { usingEngines, withEngineFlags } from '../engines.ts';
import { example, subcommand, withModelFlags, withTargetFlags } from '../flags.ts';
import { type Flags, library } from '../library.ts';
import { field, formatScore, notify, print } from '../output.ts';

const formatTrace = (trace: readonly number[]): string => trace.map((value) => value.toFixed(2)).join(' ');

async function run(
  game: string,
  content: string,
  { json, ...flags }: Flags<'evaluate', 'game' | 'content'>,
): Promise<void> {
  const { describeModel, evaluate } = await library();
  const result = await usingEngines<EvaluateRequest, EvaluateResult>(
    { ...flags, game, content, notify },
    evaluate,
  );
  print(json, result, () => [
    field('Feasible', result.feasible ? 'yes' : `no: ${result.reason}`),
    result.model !== null && field('Model', describeModel(result.model)),
    field('Score', formatScore(result)),
    result.feasible && field('Trace', formatTrace(result.trace)),
    result.feasible && field('Target', formatTrace(result.target)),
  ]);
}

export function addEvaluateCommand(program: Command): void {
  const command = subcommand(
    program,
    'evaluate <game> <content>',
    'play one design from a JSON file, and score it',
  ).option('--windows <file>', "write the playthrough's telemetry to a new CSV file");
  withEngineFlags(withModelFlags(withTargetFlags(command)))
    .addHelpText('after', example('evaluate racetrack design.json --target max --windows windows.csv'))
    .action(run);
}

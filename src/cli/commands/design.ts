import type { Command } from 'commander';
import type { DesignRequest, DesignResult } from '../../index.ts';
import { usingEngines, withEngineFlags } from '../engines.ts';
import {
  example,
  number,
  outFolderFlag,
  subcommand,
  withHoldoutFlags,
  withModelFlags,
  withTargetFlags,
} from '../flags.ts';
import { interruptSignal } from '../interrupt.ts';
import { type Flags, library } from '../library.ts';
import { field, formatScore, notify, print } from '../output.ts';
import { progressBar } from '../progress.ts';
import { withSoundsFlags } from './sound.ts';

async function run(game: string, { json, out = true, ...flags }: Flags<'design', 'game'>): Promise<void> {
  const signal = interruptSignal();
  const { describeModel, design } = await library();
  const bar = await progressBar('evaluations');
  const result = await usingEngines<DesignRequest, DesignResult>(
    {
      ...flags,
      game,
      out,
      notify,
      signal,
      onProgress: ({ evaluations, budget, reward }) =>
        bar.update(evaluations, budget, `best ${reward?.toFixed(3) ?? 'none yet'}`),
    },
    design,
  ).finally(bar.stop);
  const { settings, model, unoptimised, bestPossible, fresh, support } = result;
  print(json, result, () => [
    field('Design', `${settings.game} for ${settings.target.name}, by ${settings.designer}`),
    field(
      'Search',
      `${result.evaluations} evaluations in ${result.seconds.toFixed(1)} s, seed ${settings.seed}`,
    ),
    model !== null && field('Model', describeModel(model)),
    field('Best', formatScore(result)),
    bestPossible !== null && field('Optimum', `reward ${bestPossible.reward.toFixed(3)}`),
    unoptimised !== null && field('Unoptimised', formatScore(unoptimised)),
    fresh !== null &&
      fresh.reward.toFixed(3) !== result.reward.toFixed(3) &&
      field('Fresh seeds', formatScore(fresh)),
    ...result.judges.map((judge) =>
      field(
        'Held out',
        `${formatScore(judge)}, by ${judge.model.name}${judge.unoptimised ? `; unoptimised ${formatScore(judge.unoptimised)}` : ''}`,
      ),
    ),
    support !== null &&
      field(
        'Unsupported',
        `${Math.round(100 * support.unsupported)}% of the trace is unlike the corpus's play`,
      ),
    result.soundscape !== undefined && field('Soundscape', result.soundscape.file),
    field('Report', result.report),
  ]);
}

export function addDesignCommand(program: Command): void {
  const command = subcommand(program, 'design <game>', 'design a level that feels like a target')
    .option(
      '--designer <name>',
      'go-explore, ga, random, map-elites, policy, ...; see edrl list (default: go-explore)',
    )
    .option('--budget <count>', 'how many designs are scored (default: 2500)', number)
    .option('--seed <number>', 'fixes the search (default: 1)', number)
    .option('--from <file>', 'a partial design to keep and finish')
    .option('--keep <count>', 'keep only the first pieces or path rooms of --from', number)
    .addOption(outFolderFlag())
    .option('--resume', 'go on with the run in --out, given the same flags or a larger budget');
  withEngineFlags(withModelFlags(withTargetFlags(withHoldoutFlags(withSoundsFlags(command)))))
    .addHelpText(
      'after',
      example(
        'design racetrack --target 0,2,1,3 --corpus demo --set pieces=12',
        'design racetrack --from my-track.json --keep 4',
        'design manor --target "I want an experience with a cliffhanger"',
      ),
    )
    .action(run);
}

import type { Command } from 'commander';
import { example, number, subcommand } from '../flags.ts';
import { type Flags, library } from '../library.ts';
import { field, print } from '../output.ts';

const BARS = '▁▂▃▄▅▆▇';

async function run(words: string[], { json, ...flags }: Flags<'frame', 'sentence'>): Promise<void> {
  const { frame } = await library();
  const result = frame({ ...flags, sentence: words.length > 0 ? words.join(' ') : undefined });
  const most = result.operator === 'or' ? result.aesthetics.length : 1;
  print(json, result, () => [
    field('Sentence', result.text),
    field('Frame', result.frame.join(',')),
    field('Shape', result.frame.map((tension) => BARS[Math.round(2 * tension)]).join('')),
    field('Fitness', `${result.fitness.toFixed(3)} of ${most}, seed ${result.seed}`),
  ]);
}

export function addFrameCommand(program: Command): void {
  subcommand(program, 'frame [sentence...]', 'evolve a tension frame from a sentence, or from one of its own')
    .option('--rooms <count>', 'how many rooms, from 2 to 300 (default: 8)', number)
    .option('--seed <number>', 'fixes all randomness (default: 1)', number)
    .addHelpText(
      'after',
      '\nAesthetics, joined by "and" or "or":\n  escalating, decreasing, resting point, surprising moment, cliffhanger, denouement,\n  unresolved, rising and falling',
    )
    .addHelpText(
      'after',
      example('frame "I want an experience with a cliffhanger" --rooms 10', 'frame --seed 7'),
    )
    .action(run);
}

import type { Command } from 'commander';
import { example, subcommand } from '../flags.ts';
import { type Flags, library } from '../library.ts';
import { notify, print } from '../output.ts';

const figure = (value: number | null): string => value?.toFixed(3) ?? 'not defined';

function listing<T extends { id: string; score: number }>(
  order: readonly T[],
  detail: (item: T) => string,
): string[] {
  const width = order.reduce((most, { id }) => Math.max(most, id.length), 0);
  return order.map(
    (item, index) =>
      `${String(index + 1).padStart(4)}  ${item.id.padEnd(width)}  ${figure(item.score).padStart(6)}  ${detail(item)}`,
  );
}

export function addSoundOrderCommands(sound: Command): void {
  subcommand(sound, 'order <files...>', "order sounds by people's pairwise preferences")
    .option('--method <name>', 'wins (the default) or bradley-terry')
    .option('--dimension <name>', 'use only these answers of a file with a dimension column (default: each)')
    .addHelpText(
      'after',
      example('sound order tension.csv', 'sound order tension.csv arousal.csv --method bradley-terry'),
    )
    .action(async (files: string[], { json, ...flags }: Flags<'orderSounds', 'files'>) => {
      const { orderSounds } = await library();
      const result = await orderSounds({ files, ...flags, notify });
      print(json, result, () => [
        ...result.orders.flatMap(({ name, pairs, order }) => [
          `${name}: ${order.length} sounds from ${pairs} preferences, by ${result.method}`,
          ...listing(order, ({ wins, losses }) => `won ${wins}, lost ${losses}`),
        ]),
        ...result.agreement.map(
          ({ a, b, items, kendall, spearman }) =>
            `${a} and ${b}: Kendall ${figure(kendall)}, Spearman ${figure(spearman)}, over ${items} shared sounds`,
        ),
      ]);
    });

  subcommand(sound, 'rank <folder>', 'order a folder of WAV files, and say what ranked each')
    .option('--ranker <file>', 'a ranker from sound train, for unjudged sounds (default: a rule of thumb)')
    .option('--dimension <name>', "what to rank by (default: the ranker's, or tension)")
    .addHelpText('after', example('sound rank my-sounds', 'sound rank my-sounds --ranker ranker.json'))
    .action(async (folder: string, { json, ...flags }: Flags<'rankSounds', 'folder'>) => {
      const { rankSounds } = await library();
      const result = await rankSounds({ folder, ...flags, notify });
      const sources = {
        people: "people's preferences",
        tags: 'your tags',
        model: `${result.model} (model-labelled)`,
      };
      print(json, result, () => [
        `${result.name}: ${result.order.length} sounds by ${result.dimension}, highest first`,
        ...listing(result.order, ({ rankedBy }) => sources[rankedBy]),
        result.caveat ?? false,
        result.credit ?? false,
      ]);
    });
}

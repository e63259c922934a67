import { type Command, InvalidArgumentError, Option } from 'commander';
import { list } from './flags.ts';

type Assignments = Record<string, string>;

/** `a=1,b=2`; the flag may also be repeated. A comma belongs to the value unless another `name=` follows. */
const assignments =
  (sample: string) =>
  (text: string, earlier: Assignments = {}): Assignments => {
    const entries = Object.entries(earlier);
    for (const part of text.split(/,(?=[^,=]+=)/)) {
      const split = part.indexOf('=');
      const name = part.slice(0, split).trim();
      if (split < 0 || name === '') throw new InvalidArgumentError(`Write it like ${sample}.`);
      if (entries.some(([given]) => given === name))
        throw new InvalidArgumentError(`Give ${name} only one value.`);
      entries.push([name, part.slice(split + 1).trim()]);
    }
    return Object.fromEntries(entries);
  };

export const columnsFlag = (): Option =>
  new Option(
    '--columns <role=column>',
    'name the player, session, time or cluster column, such as player=who,time=t',
  ).argParser(assignments('player=who,time=t'));

/** The flags that say how a corpus's file is read. Parsed, they are a `CorpusReading`. */
export function withReadingFlags(command: Command): Command {
  return command
    .option('--ignore <columns>', 'columns of the corpus that are no features, with commas between', list)
    .option('--label <column>', 'the column to learn (default: arousal, tension, valence or label)')
    .addOption(columnsFlag())
    .option('--where <column=value>', 'keep only these rows, such as game=solid', assignments('game=solid'))
    .option('--scale <how>', 'labels to 0..1: session, none, or auto (default: only if some lie outside)')
    .option('--missing <words>', 'what marks a missing value besides empty, NA and null, such as NaN', list);
}

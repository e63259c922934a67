import type { Command } from 'commander';
import { example, number, subcommand, withSetFlag } from '../flags.ts';
import { type Flags, library } from '../library.ts';
import { field, notify, print } from '../output.ts';
import { addSoundFeaturesCommand } from './sound-features.ts';
import { addSoundMakeCommands } from './sound-make.ts';
import { addSoundOrderCommands } from './sound-order.ts';
import { addSoundTrainCommand } from './sound-train.ts';

export function withSoundsFlags(command: Command): Command {
  return command
    .option('--sounds [folder]', "give a manor's rooms sounds, from this folder or else the built-in bank")
    .option('--ranker <file>', 'a file from sound train, for sounds that nobody has judged');
}

async function render(
  content: string,
  { json, ...flags }: Flags<'renderSoundscape', 'content'>,
): Promise<void> {
  const result = await (await library()).renderSoundscape({ ...flags, content, notify });
  print(json, result, () => [
    ...result.rooms.map(({ room, tension, sound, rank, rankedBy }) =>
      field(`Room ${room}`, `tension ${tension}: ${sound}, rank ${rank} by ${rankedBy}`),
    ),
    result.bank.credit !== undefined && field('Credit', result.bank.credit),
    field('Soundscape', `${result.file}, ${Math.round(result.seconds)} s`),
  ]);
}

export function addSoundCommands(program: Command): void {
  const sound = program
    .command('sound')
    .description('describe, rank, make and render sounds')
    .addHelpText('after', example('sound bank --out bank'));
  for (const add of [
    addSoundFeaturesCommand,
    addSoundOrderCommands,
    addSoundTrainCommand,
    addSoundMakeCommands,
  ])
    add(sound);
  withSetFlag(
    withSoundsFlags(
      subcommand(sound, 'render <content>', 'write the soundscape of a walk through a manor as a WAV file'),
    ),
  )
    .option('--out <file>', 'a new WAV file', 'soundscape.wav')
    .option('--seed <number>', 'fixes the choice of sounds (default: 1)', number)
    .option('--play-seed <number>', 'fixes the walk (default: 0)', number)
    .addHelpText('after', example('sound render design.json --out walk.wav --set allocation=suspense'))
    .action(render);
}

import type { Command } from 'commander';
import { example, number, outFolderFlag, subcommand } from '../flags.ts';
import { type Flags, library } from '../library.ts';
import { field, notify, print } from '../output.ts';

export function addEdaCommand(study: Command): void {
  subcommand(study, 'eda <file>', 'split skin conductance into tonic level, phasic driver and responses')
    .option(
      '--rate <hertz>',
      'the rate of a file without times; a file with times is resampled to it',
      number,
    )
    .option('--time-unit <unit>', 'seconds or milliseconds, where the header does not say')
    .option('--participant <id>', "the player's id in the telemetry, for driver.csv")
    .addOption(outFolderFlag())
    .addHelpText('after', example('study eda EDA.csv', 'study eda values.csv --rate 32 --out skin'))
    .action(async (file: string, { json, out = true, ...flags }: Flags<'analyseSkin', 'file'>) => {
      const { analyseSkin } = await library();
      const result = await analyseSkin({ ...flags, file, out, notify });
      print(json, result, () => [
        field(
          'Signal',
          `${(result.tonic.length / result.rate / 60).toFixed(1)} minutes at ${result.rate} Hz`,
        ),
        field('Usable', `${(100 * result.usable).toFixed(1)}%`),
        field('Cuts', result.cuts.length),
        field('Responses', result.responses.length),
        field('Report', result.report),
        result.file !== undefined && field('Driver', result.file),
      ]);
    });
}

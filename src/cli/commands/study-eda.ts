import type { Command } from 'commander';
import type { analyseSkin as analyse } from '../../index.ts';
import { example, number, subcommand } from '../flags.ts';
import { field, notify, print } from '../output.ts';

type Flags = Omit<Parameters<typeof analyse>[0], 'file'> & { json?: boolean };

export function addEdaCommand(study: Command): void {
  subcommand(study, 'eda <file>', 'split skin conductance into tonic level, phasic driver and responses')
    .option(
      '--rate <hertz>',
      'the rate of a file without times; a file with times is resampled to it',
      number,
    )
    .option('--time-unit <unit>', 'seconds or milliseconds, where the header does not say')
    .option('--participant <id>', "the player's id in the telemetry, for driver.csv")
    .option('--out <folder>', 'a new folder for the report and driver.csv (default: a fresh one under runs/)')
    .addHelpText('after', example('study eda EDA.csv', 'study eda values.csv --rate 32 --out skin'))
    .action(async (file: string, { json, ...flags }: Flags) => {
      const { analyseSkin } = await import('../../index.ts');
      const result = await analyseSkin({ ...flags, file, out: flags.out ?? true, notify });
      print(json, result, () => [
        field(
          'Signal',
          `${(result.tonic.length / result.rate / 60).toFixed(1)} minutes at ${result.rate} Hz`,
        ),
        field('Usable', `${(100 * result.usable).toFixed(1)}%`),
        field('Cuts', result.cuts.length),
        field('Responses', result.responses.length),
        field('Report', result.report),
        result.driverFile !== undefined && field('Driver', result.driverFile),
      ]);
    });
}

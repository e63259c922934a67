import type { Command } from 'commander';
import { example, subcommand } from '../flags.ts';
import { library } from '../library.ts';
import { print } from '../output.ts';

async function run({ json }: { json?: boolean }): Promise<void> {
  const groups = (await library()).catalogue();
  print(json, groups, () =>
    Object.entries(groups).flatMap(([group, entries]) => [
      group.toUpperCase(),
      ...entries.flatMap(({ name, description, options }) => [
        `  ${name}: ${description}`,
        ...options.map(
          (option) =>
            `    ${`${option.name}=${option.default ?? ''}`.padEnd(22)} ${option.description} (${option.values})`,
        ),
      ]),
    ]),
  );
}

export function addListCommand(program: Command): void {
  subcommand(program, 'list', 'list the games, designers and models, with their options')
    .addHelpText('after', example('list'))
    .action(run);
}

import { expect, it } from 'vitest';
import { createProgram } from '../../src/cli/program.ts';

const everyCommand = (command, path) => [
  [path, command],
  ...command.commands.flatMap((child) => everyCommand(child, `${path} ${child.name()}`)),
];

it.each(everyCommand(createProgram(), 'edrl'))(
  '%s --help has an example of itself, and --json if it does anything',
  (path, command) => {
    let help = '';
    command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp();
    expect(help).toMatch(new RegExp(`Examples?:\\n  ${path}`));
    expect(help.includes('--json')).toBe(command.commands.length === 0);
  },
);

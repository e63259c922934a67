// Compares the public API with api.txt. After a deliberate change: node tools/api-listing.mjs --write
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { createProgram } from '../dist/cli/program.js';
import { root } from './run.mjs';

const ENTRIES = { edrl: 'dist/index.d.ts', 'edrl/play': 'dist/play/index.d.ts' };
const program = ts.createProgram(
  Object.values(ENTRIES).map((file) => join(root, file)),
  { strict: true, module: ts.ModuleKind.NodeNext, types: [] },
);
const checker = program.getTypeChecker();

const isOurs = (symbol) =>
  symbol.declarations?.some((node) => !node.getSourceFile().fileName.includes('node_modules'));

/** The keys of an object type, since a request's or a result's own type is often not exported. */
function keysOf(type) {
  const members = checker
    .getNonNullableType(checker.getAwaitedType(type) ?? type)
    .getProperties()
    .filter(isOurs);
  const keys = members
    .filter(({ name }) => !name.startsWith('#'))
    .map(({ name, flags }) => name + (flags & ts.SymbolFlags.Optional ? '?' : ''));
  return keys.length > 0 ? `{ ${keys.sort().join(', ')} }` : checker.typeToString(type);
}

function describe(exported) {
  const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
  if (!isOurs(symbol)) return `${exported.name} (of a dependency)`;
  if (symbol.flags & ts.SymbolFlags.Type) {
    return `${symbol.flags & ts.SymbolFlags.Class ? 'class' : 'type'} ${exported.name} ${keysOf(checker.getDeclaredTypeOfSymbol(symbol))}`;
  }
  const type = checker.getTypeOfSymbol(symbol);
  const [call] = type.getCallSignatures();
  if (!call) return `const ${exported.name}: ${keysOf(type)}`;
  const parameters = call.parameters.map((parameter) => keysOf(checker.getTypeOfSymbol(parameter)));
  return `function ${exported.name}(${parameters.join(', ')}): ${keysOf(call.getReturnType())}`;
}

function commandsOf(command, path) {
  const words = [
    ...command.registeredArguments.map((argument) => `<${argument.name()}>`),
    ...command.options.map(({ long }) => long).sort(),
  ];
  return [
    [path, ...words].join(' '),
    ...command.commands.flatMap((child) => commandsOf(child, `${path} ${child.name()}`)),
  ];
}

const lines = Object.entries(ENTRIES).flatMap(([name, file]) => {
  const module = checker.getSymbolAtLocation(program.getSourceFile(join(root, file)));
  return [`# ${name}`, ...checker.getExportsOfModule(module).map(describe).sort(), ''];
});
const listing = [...lines, '# Commands', ...commandsOf(createProgram(), 'edrl'), ''];

const file = join(root, 'api.txt');
if (process.argv.includes('--write')) writeFileSync(file, listing.join('\n'));
const listed = readFileSync(file, 'utf8').split(/\r?\n/);
const changes = [
  ...listed.filter((line) => !listing.includes(line)).map((line) => `- ${line}`),
  ...listing.filter((line) => !listed.includes(line)).map((line) => `+ ${line}`),
];
if (changes.length > 0) {
  console.error(
    `${changes.join('\n')}\nThe public API differs from api.txt. If that is meant, run: node tools/api-listing.mjs --write`,
  );
  process.exitCode = 1;
}

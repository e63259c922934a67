import { Option } from 'commander';
import { number } from './flags.ts';

export const portFlag = (): Option =>
  new Option('--port <number>', 'the port to listen on (default: 0, a free one)').argParser(number);

export const hostFlag = (): Option =>
  new Option('--host <address>', 'the address to listen on (default: 127.0.0.1); others need a token');

export const tokenFlag = (): Option =>
  new Option('--token <secret>', 'what clients must present (default: the variable EDRL_TOKEN)');

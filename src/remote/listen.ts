import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { z } from 'zod';
import { InputError, messageOf, quote } from '../core/errors.ts';
import { parseOption } from '../core/options.ts';

function explain(error: unknown, host: string, port: number): string {
  switch ((error as NodeJS.ErrnoException).code) {
    case 'EADDRINUSE':
      return `Port ${port} is in use. Stop the program that holds it, or give another port (0 picks a free one).`;
    case 'EACCES':
      return `You may not listen on port ${port}. Give a port above 1023.`;
    default:
      return `Cannot listen on ${quote(host)} (${messageOf(error)}). Give an address of this machine.`;
  }
}

/** Starts `server`, and gives its address as a URL writes it: `host:port`. */
export async function listen(server: Server, host: string, port: number): Promise<string> {
  const wanted = parseOption('The port', z.int().min(0).max(65_535), port);
  try {
    await once(server.listen(wanted, host), 'listening');
  } catch (error) {
    throw new InputError(explain(error, host, wanted));
  }
  return `${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`;
}

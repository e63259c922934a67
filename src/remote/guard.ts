import { createHash, timingSafeEqual } from 'node:crypto';
import { type IncomingMessage, type ServerResponse, STATUS_CODES } from 'node:http';
import type { Duplex } from 'node:stream';
import { InputError, quote } from '../core/errors.ts';
import type { Access } from './access.ts';

export interface Refusal {
  readonly status: number;
  readonly message: string;
}

/** Decides who may talk to an HTTP server. Each `admits` method answers a refused request itself. */
export interface Guard {
  readonly host: string;
  /** Checks Host and Origin alone, for what needs no token. */
  strangerRefusal(request: IncomingMessage): Refusal | undefined;
  admitsRequest(request: IncomingMessage, response: ServerResponse): boolean;
  admitsUpgrade(request: IncomingMessage, socket: Duplex): boolean;
}

const LOOPBACK_HOSTS = ['127.0.0.1', '::1', 'localhost'];
// Any port, so that a tunnel can forward another one.
const LOOPBACK_HEADER = /^(127\.0\.0\.1|\[::1\]|localhost)(:\d+)?$/;
const PLAIN_TEXT = 'text/plain; charset=utf-8';

/** Digests have one length, which a comparison in constant time needs. */
const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

function tokenIn({ headers, url = '' }: IncomingMessage): string {
  const bearer = /^Bearer +(\S+)$/i.exec(headers.authorization ?? '')?.[1];
  return bearer ?? new URLSearchParams(/\?(.*)/.exec(url)?.[1]).get('token') ?? '';
}

/** Any page in the user's browser can reach loopback, directly or under a name rebound to it. */
function refusalOfStrangers({ headers }: IncomingMessage, local: boolean): Refusal | undefined {
  const host = headers.host?.toLowerCase() ?? '';
  if (local && !LOOPBACK_HEADER.test(host))
    return { status: 403, message: 'This server answers only as 127.0.0.1, [::1] or localhost.' };
  const foreign =
    headers.origin === undefined
      ? local && /^(cross|same)-site$/.test(`${headers['sec-fetch-site']}`)
      : ![`http://${host}`, `https://${host}`, `ws://${host}`].includes(headers.origin.toLowerCase());
  return foreign ? { status: 403, message: 'Pages from other origins may not use this server.' } : undefined;
}

export function refuseUpgrade(socket: Duplex, { status, message }: Refusal): void {
  const head = [
    `HTTP/1.1 ${status} ${STATUS_CODES[status]}`,
    'Connection: close',
    `Content-Type: ${PLAIN_TEXT}`,
    `Content-Length: ${Buffer.byteLength(message)}`,
  ];
  socket.on('error', () => socket.destroy());
  socket.end(`${head.join('\r\n')}\r\n\r\n${message}`, () => socket.destroy());
}

export function createGuard(access: Access): Guard {
  const host = (access.host ?? '127.0.0.1')
    .trim()
    .toLowerCase()
    .replace(/^\[(.*)\]$/, '$1');
  if (host === '') throw new InputError('The host is empty. Give an address, such as 127.0.0.1.');
  const token = access.token ?? (process.env.EDRL_TOKEN || undefined);
  if (token !== undefined && !/^[!-~]{1,1024}$/.test(token))
    throw new InputError('The token must be 1 to 1,024 ASCII letters, digits or signs, without spaces.');
  const local = LOOPBACK_HOSTS.includes(host);
  if (!local && token === undefined)
    throw new InputError(`Listening on ${quote(host)} needs a token. Set EDRL_TOKEN, or give --token.`);
  const expected = token === undefined ? undefined : digest(token);

  function refusalOf(request: IncomingMessage): Refusal | undefined {
    if (expected && !timingSafeEqual(expected, digest(tokenIn(request)))) {
      const message = 'The token is missing or wrong. Send "Authorization: Bearer TOKEN", or ?token=TOKEN.';
      return { status: 401, message };
    }
    return local ? refusalOfStrangers(request, local) : undefined;
  }

  return {
    host,
    strangerRefusal: (request) => refusalOfStrangers(request, local),
    admitsRequest(request, response) {
      const refusal = refusalOf(request);
      if (refusal) response.writeHead(refusal.status, { 'Content-Type': PLAIN_TEXT }).end(refusal.message);
      return !refusal;
    },
    admitsUpgrade(request, socket) {
      const refusal = refusalOf(request);
      if (refusal) refuseUpgrade(socket, refusal);
      return !refusal;
    },
  };
}

import type { z } from 'zod';
import type { Call } from '../server/method.ts';
import type { Methods } from '../server/methods.ts';

export type ParamsOf<Name extends keyof Methods> = z.input<Methods[Name]['params']>;
export type ResultOf<Name extends keyof Methods> = Awaited<ReturnType<Methods[Name]['run']>>;
export type NewsOf<Name extends keyof Methods> =
  Parameters<Methods[Name]['run']>[1] extends Call<infer News> ? News : never;

interface Pending {
  resolve(result: never): void;
  reject(error: Error): void;
  onNews?(news: never): void;
}

/** The call may or may not have reached the server. The socket is opened again, so it can be repeated. */
class ConnectionLost extends Error {}

const RETRY_MS = 500;
const REPEAT_MS = 300;
const pending = new Map<number, Pending>();
const unsent: string[] = [];
let socket: WebSocket;
let lastId = 0;

export const isParticipant = new URLSearchParams(location.search).has('participant');

function connect(): void {
  // The page's own query holds the token or the participant's secret.
  socket = new WebSocket(`${location.origin.replace(/^http/, 'ws')}/${location.search}`);
  socket.onopen = () => {
    for (const message of unsent.splice(0)) socket.send(message);
    dispatchEvent(new CustomEvent('studio-connection', { detail: true }));
  };
  socket.onmessage = ({ data }) => {
    const { id, news, result, error } = JSON.parse(data);
    const call = pending.get(id);
    if (news !== undefined) return call?.onNews?.(news as never);
    pending.delete(id);
    if (error === undefined) call?.resolve(result as never);
    else call?.reject(new Error(error));
  };
  socket.onclose = () => {
    unsent.length = 0;
    for (const call of pending.values())
      call.reject(new ConnectionLost('The connection to the studio was lost.'));
    pending.clear();
    dispatchEvent(new CustomEvent('studio-connection', { detail: false }));
    setTimeout(connect, RETRY_MS);
  };
}
connect();

function send(message: object): void {
  if (socket.readyState === WebSocket.OPEN) socket.send(JSON.stringify(message));
  else unsent.push(JSON.stringify(message));
}

/** Asks the server. Aborting `signal` tells the method to stop; it still answers. */
export function ask<Name extends keyof Methods>(
  method: Name,
  params: ParamsOf<Name>,
  { onNews, signal }: { onNews?: (news: NewsOf<Name>) => void; signal?: AbortSignal } = {},
): Promise<ResultOf<Name>> {
  const id = ++lastId;
  signal?.addEventListener('abort', () => send({ id, cancel: true }), { once: true });
  return new Promise((resolve, reject) => {
    pending.set(id, { resolve, reject, onNews });
    send({ id, method, params });
  });
}

/** Repeats a call until the connection holds. The call must be safe to repeat. */
export async function persist<Result>(call: () => Promise<Result>): Promise<Result> {
  for (;;) {
    try {
      return await call();
    } catch (error) {
      if (!(error instanceof ConnectionLost)) throw error;
      await new Promise((resume) => setTimeout(resume, REPEAT_MS));
    }
  }
}

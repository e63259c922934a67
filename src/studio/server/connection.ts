import type { WebSocket } from 'ws';
import { z } from 'zod';
import { InputError, messageOf, quote } from '../../core/errors.ts';
import { checked, parseMessage } from '../../remote/message.ts';
import type { Caller, Method } from './method.ts';
import { METHODS } from './methods.ts';
import type { Workspace } from './workspace.ts';

export const STUDIO_LIMITS = {
  messageBytes: 2 ** 20,
  /** For each connection, over any ten seconds. A page that plays sends about five a second. */
  messages: 2000,
  bytes: 20 * 2 ** 20,
  openCalls: 256,
  connections: 256,
  unreadBytes: 64 * 2 ** 20,
} as const;

const RATE_WINDOW_MS = 10_000;
const POLICY_VIOLATION = 1008;
const REQUEST = z.object({
  id: z.int(),
  method: z.string().max(100).optional(),
  params: z.unknown().optional(),
  cancel: z.boolean().optional(),
});

function methodFor(name: string, caller: Caller): Method<z.ZodType, unknown, unknown> {
  if (!Object.hasOwn(METHODS, name)) throw new InputError(`The studio has no method ${quote(name)}.`);
  const found = (METHODS as Record<string, Method<z.ZodType, unknown, unknown>>)[name];
  if (found.open === 'owner' && caller.role !== 'owner')
    throw new InputError("A participant's link does not allow that.");
  return found;
}

/** Answers one socket's `{ id, method, params }` with `{ id, news }`, then `{ id, result }` or `{ id, error }`. */
export function attend(socket: WebSocket, caller: Caller, workspace: Workspace): void {
  const calls = new Map<number, AbortController>();
  let window = { since: 0, messages: 0, bytes: 0 };
  const send = (message: object): void => {
    if (socket.bufferedAmount > STUDIO_LIMITS.unreadBytes) socket.terminate();
    else socket.send(JSON.stringify(message));
  };

  async function answer(text: string): Promise<void> {
    let id: number | null = null;
    try {
      const request = checked('message', REQUEST, parseMessage(text));
      id = request.id;
      if (request.cancel) return calls.get(id)?.abort();
      const { params, run } = methodFor(request.method ?? '', caller);
      const given = checked('params', params, request.params);
      if (calls.has(id) || calls.size >= STUDIO_LIMITS.openCalls)
        throw new InputError('Too many calls are open, or one has this id. Wait for answers.');
      const controller = new AbortController();
      calls.set(id, controller);
      try {
        send({
          id,
          result: await run(given, {
            caller,
            workspace,
            signal: controller.signal,
            tell: (news) => send({ id, news }),
          }),
        });
      } finally {
        calls.delete(id);
      }
    } catch (error) {
      // Messages may name files, and a participant is told nothing of the machine.
      const told =
        caller.role === 'owner' ? messageOf(error) : messageOf(error).replaceAll(workspace.root, '');
      send({ id, error: told });
    }
  }

  socket.on('message', (data: Buffer) => {
    // ws goes on delivering messages until the other side agrees to close.
    if (socket.readyState !== socket.OPEN) return;
    const now = performance.now();
    if (now - window.since > RATE_WINDOW_MS) window = { since: now, messages: 0, bytes: 0 };
    window.bytes += data.length;
    if (++window.messages > STUDIO_LIMITS.messages || window.bytes > STUDIO_LIMITS.bytes)
      socket.close(POLICY_VIOLATION, 'Too many messages');
    else void answer(data.toString());
  });
  socket.on('error', () => socket.terminate());
  socket.on('close', () => {
    for (const controller of calls.values()) controller.abort();
  });
}

import { z } from 'zod';
import { messageOf } from '../core/errors.ts';
import { LIMITS } from './limits.ts';
import { checked, type Message, PROTOCOL_VERSION, parseMessage, typeOf } from './message.ts';
import type { ServedEnv } from './served-env.ts';
import type { Peer, Session } from './socket-server.ts';

const ID = z.union([z.string().max(200), z.number()], 'expected a number or short text').nullish();
const ENVELOPE = z.strictObject({ type: z.string(), id: ID });
const RESET = ENVELOPE.extend({ seed: z.int().min(0).nullish() });
const STEP = ENVELOPE.extend({ action: z.int() });
const HANDLE = ENVELOPE.extend({ handle: z.int() });

function perform(env: ServedEnv, about: object, request: Message): object | Promise<object> {
  const type = typeOf(request, ['spaces', 'reset', 'step', 'snapshot', 'restore', 'release']);
  switch (type) {
    case 'spaces':
      return { version: PROTOCOL_VERSION, ...about, ...env.spaces() };
    case 'reset':
      return env.reset(checked(type, RESET, request).seed ?? undefined);
    case 'step':
      return env.step(checked(type, STEP, request).action);
    case 'snapshot':
      return env.snapshot();
    default:
      return env[type](checked(type, HANDLE, request).handle);
  }
}

/** Gives each request one reply, in order. `about` is told along with the spaces. */
export function trainerSession(peer: Peer, createEnv: () => ServedEnv, about: object): Session {
  let env: ServedEnv | undefined;
  let turn = Promise.resolve();
  let waiting = 0;
  let waitingBytes = 0;
  let ended = false;

  async function answer(text: string): Promise<void> {
    let id: z.output<typeof ID>;
    try {
      const request = parseMessage(text);
      id = checked('id', ID, request.id);
      env ??= createEnv();
      peer.send({ type: request.type, id, ...(await perform(env, about, request)) });
    } catch (error) {
      peer.send({ type: 'error', id, message: messageOf(error) });
    }
  }

  return {
    receive(text) {
      waiting++;
      waitingBytes += text.length;
      if (waiting > LIMITS.waitingRequests || waitingBytes > LIMITS.messageBytes) {
        peer.dismiss(`Too many requests await their reply. Send ${LIMITS.waitingRequests} ahead at most.`);
        return;
      }
      turn = turn.then(async () => {
        if (!ended) await answer(text);
        waiting--;
        waitingBytes -= text.length;
      });
    },
    end() {
      ended = true;
    },
  };
}

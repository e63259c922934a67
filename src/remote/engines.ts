import { z } from 'zod';
import type { Evaluator, Outcome } from '../core/evaluator.ts';
import { parseOption } from '../core/options.ts';
import { EnginePool } from './engine-pool.ts';
import type { Offer } from './engine-protocol.ts';
import { type Address, type Listener, serveSockets } from './socket-server.ts';

export interface EnginesRequest extends Address {
  /** Seconds in which an engine must answer a batch or a ping. 60 by default. */
  readonly timeout?: number;
  /** Seconds that designs wait when no engine is left. By default five time-outs, and at least 30. */
  readonly patience?: number;
  readonly notify?: (notice: string) => void;
  /** Ends every wait with its reason, and closes the listener. */
  readonly signal?: AbortSignal;
  /** Called once engines can connect. */
  readonly onListening?: (url: string) => void;
}

/** All connected engines as one evaluator. */
export interface Engines extends Evaluator, Listener {
  evaluate(contents: readonly unknown[], seed: number): Promise<Outcome[]>;
}

const SECONDS = z.number().positive().max(86_400);

export async function awaitEngines(request: EnginesRequest): Promise<Engines> {
  const { signal, notify = () => {} } = request;
  const timeout = parseOption('The engine time-out', SECONDS.default(60), request.timeout);
  const patience = parseOption('The patience', SECONDS.default(Math.max(30, 5 * timeout)), request.patience);
  let first: { resolve(offer: Offer): void; reject(reason: unknown): void } | undefined;
  const pool = new EnginePool({ timeout, patience, notify, onOffer: (offer) => first?.resolve(offer) });
  const listener = await serveSockets(request, (peer) => pool.attend(peer));
  const { url } = listener;
  const stop = (reason: unknown): Promise<void> => {
    signal?.removeEventListener('abort', abort);
    first?.reject(reason);
    pool.stop(reason);
    return listener.close();
  };
  const abort = (): void => void stop(signal?.reason);
  try {
    const offer = await new Promise<Offer>((resolve, reject) => {
      first = { resolve, reject };
      signal?.throwIfAborted();
      signal?.addEventListener('abort', abort);
      notify(`Waiting for an engine to connect to ${url}`);
      request.onListening?.(url);
    });
    return {
      ...offer,
      url,
      evaluate: (contents, seed) => pool.evaluate(contents, seed),
      close: () => stop(new Error('The engines have been closed.')),
    };
  } catch (error) {
    await stop(error);
    throw error;
  }
}

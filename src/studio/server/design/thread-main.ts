import { parentPort } from 'node:worker_threads';
import { messageOf } from '../../../core/errors.ts';
import { JOBS } from './jobs.ts';

const running = new Map<number, AbortController>();

/** A message without a job stops the one of its id. */
parentPort?.on(
  'message',
  async ({ id, job, params }: { id: number; job?: keyof typeof JOBS; params: never }) => {
    if (!job) return running.get(id)?.abort();
    const controller = new AbortController();
    const send = (message: object): void => parentPort?.postMessage({ id, ...message });
    running.set(id, controller);
    try {
      send({
        result: await JOBS[job](params, { signal: controller.signal, tell: (news) => send({ news }) }),
      });
    } catch (error) {
      send({ error: messageOf(error) });
    } finally {
      running.delete(id);
    }
  },
);

import { type ProblemRequest, setUpProblem } from '../experiment/problem.ts';
import { ServedEnv } from '../remote/served-env.ts';
import { type Address, type Listener, serveSockets } from '../remote/socket-server.ts';
import { trainerSession } from '../remote/trainer-session.ts';
import { checkRequest, PROBLEM_KEYS } from './request.ts';

export interface ServeRequest<Content = unknown> extends ProblemRequest<Content>, Partial<Address> {}

/** Offers a game's environment over WebSocket. Each connection gets one of its own. */
export async function serveEnv<Content>(request: ServeRequest<Content>): Promise<Listener> {
  checkRequest('serveEnv', request, ['game'], [...PROBLEM_KEYS, 'port', 'host', 'token']);
  const { game, gameOptions, target, model, scorer } = await setUpProblem(request);
  const createEnv = (): ServedEnv =>
    new ServedEnv(
      game.createEnv(gameOptions, target),
      async (content) => (await scorer.score([content as Content]))[0],
    );
  // Options that the environment refuses are reported now, not to the first trainer.
  createEnv();
  const about = { game: game.name, options: gameOptions, target, model };
  return serveSockets({ ...request, port: request.port ?? 0 }, (peer) =>
    trainerSession(peer, createEnv, about),
  );
}

import { awaitEngines, type Engines, type EnginesRequest } from '../remote/engines.ts';
import { checkRequest } from './request.ts';

/** Listens for game engines, and resolves when the first has said what it gives. */
export async function listenForEngines(request: EnginesRequest): Promise<Engines> {
  checkRequest(
    'listenForEngines',
    request,
    ['port'],
    ['host', 'token', 'timeout', 'patience', 'onListening', 'notify', 'signal'],
  );
  return awaitEngines(request);
}

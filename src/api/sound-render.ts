import { encodeWav } from '../audio/wav.ts';
import { parseOption } from '../core/options.ts';
import { parseContent, readContent } from '../experiment/content-file.ts';
import { SEED } from '../experiment/design-run.ts';
import { setUpProblem } from '../experiment/problem.ts';
import { makeSoundscape, openSoundKit, type SoundsRequest } from '../experiment/soundscape.ts';
import type { SoundscapeRecord } from '../experiment/soundscape-record.ts';
import { manor } from '../games/manor/game.ts';
import { writeNew } from '../io/write.ts';
import { checkRequest } from './request.ts';

export interface RenderRequest extends SoundsRequest {
  /** A manor, or the path of its JSON file. */
  readonly content: string | object;
  /** A new WAV file. */
  readonly out: string;
  /** Fixes the choice of sounds, where that is random. */
  readonly seed?: number;
  readonly playSeed?: number;
}

/** Gives a manor's rooms their sounds, and writes what a simulated player hears on the way through. */
export async function renderSoundscape(request: RenderRequest): Promise<SoundscapeRecord & { file: string }> {
  checkRequest(
    'renderSoundscape',
    request,
    ['content', 'out'],
    ['sounds', 'ranker', 'set', 'seed', 'playSeed', 'notify'],
  );
  const { content, out, playSeed, notify } = request;
  const seed = parseOption('The seed', SEED, request.seed);
  const kit = await openSoundKit(request);
  const problem = await setUpProblem({ game: manor, set: kit.rest, playSeed, notify });
  const design =
    typeof content === 'string' ? await readContent(content, problem) : parseContent(content, problem);
  const { record, audio } = await makeSoundscape(design, kit, {
    gameOptions: problem.gameOptions,
    seed,
    playSeed: problem.scorer.playSeed,
    notify,
  });
  await writeNew(out, encodeWav(audio));
  return { ...record, file: out };
}

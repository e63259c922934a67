import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { resampleSound } from '../audio/resample.ts';
import { encodeWav, readWav } from '../audio/wav.ts';
import type { Notify } from '../core/notices.ts';
import type { Manor } from '../envs/manor/manor.ts';
import type { DesignRecord } from '../experiment/design-record.ts';
import { makeSoundscape, type SoundKit } from '../experiment/soundscape.ts';
import { SOUNDSCAPE_RECORD, type SoundscapeRecord } from '../experiment/soundscape-record.ts';
import { readStored } from '../experiment/store/stored-file.ts';
import { stamp } from '../io/json.ts';
import { sha256 } from '../io/sha256.ts';
import { writeAtomic } from '../io/write.ts';

const VERSION = 1;
/** The report holds a lighter copy, so that it plays without any other file. */
const PREVIEW_RATE = 16_000;
/** `design` is the hash of the manor that was walked: a resumed run may find another. */
const STORED = SOUNDSCAPE_RECORD.extend({ design: z.string() });
const hashOf = (content: unknown): string => sha256(JSON.stringify(content));

/** A designed manor's soundscape. With a folder it is stored there, and `file` is its WAV. */
export async function addSoundscape(
  { content, settings }: DesignRecord,
  kit: SoundKit,
  folder?: string,
  notify?: Notify,
): Promise<SoundscapeRecord & { file?: string }> {
  const { record, audio } = await makeSoundscape(content as Manor, kit, { ...settings, notify });
  if (!folder) return record;
  const file = join(folder, 'soundscape.wav');
  await writeAtomic(file, encodeWav(audio));
  await writeAtomic(
    join(folder, 'soundscape.json'),
    JSON.stringify(stamp('soundscape', VERSION, { design: hashOf(content), ...record })),
  );
  return { ...record, file };
}

export async function storedSoundscape(
  folder: string,
  content: unknown,
  notify?: Notify,
): Promise<{ record: SoundscapeRecord; wav?: Uint8Array } | undefined> {
  const [json, file] = [join(folder, 'soundscape.json'), join(folder, 'soundscape.wav')];
  if (!existsSync(json)) return undefined;
  const record = await readStored(json, 'soundscape', VERSION, STORED);
  if (record.design !== hashOf(content)) {
    notify?.(
      `${file} is of an earlier design, so the report leaves it out. Resume with --sounds for a new one.`,
    );
    return undefined;
  }
  return {
    record,
    wav: existsSync(file) ? encodeWav(resampleSound(await readWav(file), PREVIEW_RATE)) : undefined,
  };
}

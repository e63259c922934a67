import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { z } from 'zod';
import { applyEffects } from '../../../audio/effects/apply.ts';
import { EFFECTS } from '../../../audio/effects/effects.ts';
import { encodeWav } from '../../../audio/wav.ts';
import { InputError, quote } from '../../../core/errors.ts';
import { openSoundKit } from '../../../experiment/soundscape.ts';
import { writeAtomic } from '../../../io/write.ts';
import { method } from '../method.ts';
import type { Workspace } from '../workspace.ts';
import { addAnswers, readAnswers } from './answers-file.ts';
import { type Pair, Schedule, variantId } from './schedule.ts';

const DIMENSIONS = ['tension', 'arousal', 'valence'] as const;
const ANSWERS = 'surveys/answers.csv';
const LONGEST_SECONDS = 15;
const EFFECT_NAMES = EFFECTS.map(({ name }) => name);

const answered = (participant: string, pair: Pair): string => JSON.stringify([participant, ...pair]);

async function openSurvey(workspace: Workspace) {
  const { bank } = await openSoundKit({ sounds: workspace.sounds ?? true });
  const schedule = new Schedule(
    bank.sounds.map(({ id }) => id),
    EFFECT_NAMES,
  );
  const stored = new Set<string>();
  const file = workspace.path(ANSWERS);
  for (const { cells } of await readAnswers(file)) {
    const [participant, dimension, a, b] = cells;
    if (dimension !== DIMENSIONS[0]) continue;
    schedule.note([a, b]);
    stored.add(answered(participant, [a, b]));
  }
  const sources = new Map(
    bank.sounds.flatMap((sound) =>
      [undefined, ...EFFECT_NAMES].map(
        (effect) => [effect ? variantId(sound.id, effect) : sound.id, { sound, effect }] as const,
      ),
    ),
  );
  const sourceOf = (id: string) => {
    const source = sources.get(id);
    if (source) return source;
    throw new InputError(`The survey has no sound ${quote(id)}.`);
  };
  return { schedule, stored, file, sourceOf };
}

/** Each sound is kept beside the answers as it was heard, so that `sound train` finds the variants too. */
async function wavOf(workspace: Workspace, id: string): Promise<string> {
  const { sound, effect } = (await workspace.once(openSurvey)).sourceOf(id);
  const file = workspace.path('surveys/sounds', `${id}.wav`);
  if (!existsSync(file)) {
    const { rate, samples } = await sound.load();
    const plain = { rate, samples: samples.subarray(0, LONGEST_SECONDS * rate) };
    await writeAtomic(file, encodeWav(effect ? applyEffects(plain, effect) : plain));
  }
  return readFile(file, 'base64');
}

const soundId = z.string().max(300);
const seconds = z.number().gt(0, 'both sounds must be heard').max(86_400);
const choice = z.object({
  answer: z.enum(['A', 'B', 'both', 'neither']),
  changes: z.int().min(0).max(10_000),
});
const ANSWER = z.object({
  participant: z.string().regex(/^[a-z0-9]{1,32}$/),
  pair: z.tuple([soundId, soundId]),
  listened: z.tuple([seconds, seconds]),
  choices: z.object({ tension: choice, arousal: choice, valence: choice }),
});

export const SURVEY_METHODS = {
  'survey.next': method('owner', z.object({}), async (_, { workspace }) => {
    const { schedule, stored } = await workspace.once(openSurvey);
    const pair = schedule.next();
    return {
      pair,
      wavs: [await wavOf(workspace, pair[0]), await wavOf(workspace, pair[1])],
      answered: stored.size,
    };
  }),

  /** A repeat after a lost connection counts once. */
  'survey.answer': method(
    'owner',
    ANSWER,
    async ({ participant, pair, listened, choices }, { workspace }) => {
      const { stored, file, sourceOf } = await workspace.once(openSurvey);
      for (const id of pair) sourceOf(id);
      if (stored.has(answered(participant, pair))) return;
      const times = listened.map((time) => Math.round(100 * time) / 100);
      await addAnswers(
        file,
        DIMENSIONS.map((dimension) => [
          participant,
          dimension,
          ...pair,
          choices[dimension].answer,
          ...times,
          choices[dimension].changes,
          1,
        ]),
      );
      stored.add(answered(participant, pair));
    },
  ),
};

import { join } from 'node:path';
import { z } from 'zod';
import type { ModelInfo } from '../../core/affect-model.ts';
import type { Notify } from '../../core/notices.ts';
import type { OptionValues } from '../../core/options.ts';
import { stamp } from '../../io/json.ts';
import { writeJson } from '../../io/write.ts';
import type { Provenance } from '../design-record.ts';
import type { TrainingState } from '../training/trainer.ts';
import { readCheckpoint, writeCheckpoint } from './checkpoint-file.ts';
import { checkResumable, fingerprint, fixedOfModel } from './same-settings.ts';
import { holds, readStored, SETTINGS_FILE } from './stored-file.ts';

const VERSION = 1;

/** Everything that fixes a policy. */
export interface TrainingSettings extends Provenance {
  readonly game: string;
  readonly gameOptions: OptionValues;
  readonly options: OptionValues;
  readonly model: ModelInfo | null;
  readonly plays: number;
  readonly supportPenalty: number;
  readonly budget: number;
  readonly seed: number;
}

const fixedOf = ({ budget: _budget, model, ...rest }: TrainingSettings): Record<string, unknown> => ({
  ...rest,
  ...fixedOfModel(model),
});

/** Starts the folder's training, or gives the state to go on from. The caller holds the folder's lock. */
export async function openTrainingStore(
  folder: string,
  settings: TrainingSettings,
  notify: Notify,
): Promise<{ from: TrainingState | undefined; save(state: TrainingState): Promise<void> }> {
  const file = join(folder, SETTINGS_FILE);
  if (await holds(folder, 'training')) {
    const schema = z.looseObject({
      budget: z.int(),
      model: z.looseObject({ details: z.looseObject({}) }).nullable(),
    });
    checkResumable(
      folder,
      (await readStored<unknown>(file, 'training', VERSION, schema)) as TrainingSettings,
      settings,
      fixedOf,
    );
  }
  await writeJson(file, stamp('training', VERSION, settings));
  const checkpoint = join(folder, 'checkpoint.json.gz');
  const owner = fingerprint(fixedOf(settings));
  return {
    from: await readCheckpoint<TrainingState>(checkpoint, owner, notify),
    save: (state) => writeCheckpoint(checkpoint, owner, state),
  };
}

import { basename, join, resolve } from 'node:path';
import { InputError } from '../../core/errors.ts';
import { grouped } from '../../core/grouped.ts';
import { readTable } from '../../io/table.ts';
import { type Decomposition, decompose } from '../eda/decompose.ts';
import { readSkinSignal } from '../read-signal.ts';
import type { Omission, Study, StudySession } from '../session.ts';
import { type Omit, skinOf } from './checks.ts';
import { StudyFiles } from './files.ts';
import { type FileKind, type PlannedSession, planOf } from './plan.ts';
import { readAnnotation, readEvents } from './play-files.ts';

const LAYOUT = `A study's folder looks like this:
  sessions.csv            participant, level, condition, order, start, end
  p01/eda.csv             an Empatica E4 export, or time, eda
  p01/1-events.csv        time, event, and if you have them room, intended, x, y
  p01/1-annotation.csv    time, value
Here p01 is a participant, and 1 is the order of a session. See docs/study-files.md.`;

const MISSING = {
  eda: 'The skin signal is missing',
  events: 'The events are missing',
  annotation: 'The annotation is missing',
};

/** Where a session's file may be, the usual place first. */
function placesOf(
  { participant, level, order, files }: PlannedSession,
  kind: FileKind,
  only: boolean,
): string[] {
  if (files[kind]) return [`${participant}/${files[kind]}`, files[kind]];
  const own = [order, level].flatMap((tag) => [`${tag}-${kind}`, `${kind}-${tag}`, `${tag}/${kind}`]);
  const names = kind === 'eda' ? [kind, ...own] : only ? [...own, kind] : own;
  return names.map((name) => `${participant}/${name}.csv`);
}

async function readParticipant(
  plans: readonly PlannedSession[],
  files: StudyFiles,
  omissions: Omission[],
): Promise<StudySession[]> {
  const skins = new Map<string, Decomposition | undefined>();
  const sessions: StudySession[] = [];
  for (const plan of plans) {
    const { participant, level, condition, order, start, seconds } = plan;
    /** Whatever is wrong with one file costs only that file. */
    const from = async <T>(
      kind: FileKind,
      read: (file: string, omit: Omit) => Promise<T>,
    ): Promise<T | undefined> => {
      const places = placesOf(plan, kind, plans.length === 1);
      let path = places[0];
      const omit: Omit = (reason) => omissions.push({ participant, part: `${level}, ${path}`, reason });
      try {
        const found = await files.find(places);
        if (found === undefined) throw new InputError(`${MISSING[kind]}: there is no file ${path}.`);
        path = found;
        return await read(join(files.folder, found), omit);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        omit(error.message);
        return undefined;
      }
    };
    const happenings = await from('events', (file, omit) => readEvents(file, plan, omit));
    const annotation = await from('annotation', (file, omit) => readAnnotation(file, plan, omit));
    const skin = await from('eda', async (file, omit) => {
      if (!skins.has(file)) skins.set(file, decompose(await readSkinSignal(file, { notify: omit })));
      return skinOf(skins.get(file), (time) => start + time, seconds, omit);
    });
    const { events = [], intended = [], positions = [] } = happenings ?? {};
    sessions.push({
      participant,
      level,
      condition,
      order,
      seconds,
      events,
      intended,
      positions,
      annotation,
      skin,
    });
  }
  return sessions;
}

/** A study from a folder of CSV files. What cannot be used is named in `omissions`, and the rest is kept. */
export async function readStudyFolder(folder: string): Promise<Study> {
  const files = new StudyFiles(folder);
  const list = await files.find(['sessions.csv']);
  if (list === undefined) throw new InputError(`${folder} has no sessions.csv. ${LAYOUT}`);
  const omissions: Omission[] = [];
  const notify: Omit = (reason) => omissions.push({ participant: 'all', part: list, reason });
  const plan = await readTable(join(folder, list), { notify })
    .then((table) => planOf(table, omissions))
    .catch((error: unknown) => {
      throw error instanceof InputError
        ? new InputError(`${error.message}\n${LAYOUT}`, { cause: error })
        : error;
    });
  const people = grouped(plan.sessions, ({ participant }) => participant);
  const sessions: StudySession[] = [];
  for (const plans of people.values()) sessions.push(...(await readParticipant(plans, files, omissions)));
  if (
    !sessions.some(
      ({ events, positions, annotation, skin }) => events.length || positions.length || annotation || skin,
    )
  ) {
    const cause = omissions[0]?.reason ?? 'Its sessions.csv lists no sessions.';
    throw new InputError(`Nothing in ${folder} can be analysed. ${cause}\n${LAYOUT}`);
  }
  return { name: basename(resolve(folder)), simulated: plan.simulated, sessions, omissions };
}

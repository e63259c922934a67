import { z } from 'zod';
import { method } from '../method.ts';
import { GIVEN_LEVEL } from '../recording/level.ts';
import { makeLinks, renewLink } from './links.ts';
import { overviewOf, writeExample } from './overview.ts';
import { studyNames } from './protocol.ts';
import { MAX_QUESTIONS } from './protocol-schema.ts';
import { SAMPLES, storeSamples } from './sensor.ts';
import { currentTask, giveAnswers, giveConsent, participantOf, restForBaseline } from './tasks.ts';
import { inTurn } from './turns.ts';

const NOTHING = z.strictObject({});
const study = z.string().regex(/^[^./\\][^/\\]{0,250}$/, "Give a protocol's name, without a folder");
const ANSWERS = z.array(z.tuple([z.string().max(60), z.string().max(2000)])).max(MAX_QUESTIONS);

export const STUDY_METHODS = {
  'study.list': method('owner', NOTHING, async (_, { workspace }) => {
    const studies = [];
    for (const name of await studyNames(workspace)) studies.push(await overviewOf(workspace, name));
    return studies;
  }),
  'study.example': method('owner', z.object({ level: GIVEN_LEVEL }), ({ level }, { workspace }) =>
    inTurn(workspace, 'example', () => writeExample(workspace, level)),
  ),
  'study.links': method(
    'owner',
    z.object({ study, count: z.int().min(1).max(200) }),
    (given, { workspace }) => makeLinks(workspace, given.study, given.count),
  ),
  'study.renew': method(
    'owner',
    z.object({ study, participant: z.string().max(4) }),
    (given, { workspace }) => renewLink(workspace, given.study, given.participant),
  ),
  'study.task': method('anyone', NOTHING, (_, call) => currentTask(call)),
  'study.consent': method('anyone', NOTHING, (_, call) => giveConsent(call)),
  'study.answers': method('anyone', z.strictObject({ answers: ANSWERS }), ({ answers }, call) =>
    giveAnswers(call, answers),
  ),
  'study.baseline': method('anyone', NOTHING, (_, call) => restForBaseline(call)),
  'sensor.samples': method('anyone', SAMPLES, (batch, call) =>
    storeSamples(call.workspace, participantOf(call), batch),
  ),
};

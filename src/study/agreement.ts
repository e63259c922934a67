import { type Concordance, concordanceOf, SCOPES, type Scope, type Series } from './concordance.ts';
import { type Inference, infer } from './inference.ts';
import type { StudySession } from './session.ts';
import {
  ANNOTATION_FEATURES,
  annotationWindows,
  SKIN_FEATURES,
  skinWindows,
  WINDOWINGS,
  type Windowing,
  withoutQuickReturns,
  withoutRepeats,
} from './windows.ts';

/** One question: do these two series agree? */
export interface AgreementTest {
  /** `intended`, or a feature such as `annotation.mean`. */
  readonly first: string;
  /** Such as `annotation.gradient` or `skin.driverMean`. */
  readonly second: string;
  /** Of the annotation. Null where none takes part. */
  readonly windowing: Windowing | null;
  readonly scope: Scope;
  /** Null for all conditions together. */
  readonly condition: string | null;
}

export interface Agreement extends AgreementTest, Inference {
  /** `correctedP` is at most 0.05. */
  readonly found: boolean;
}

/** The thesis's thresholds: the slow features of the skin need a larger difference. */
const thresholdOf = (feature: string): number =>
  feature === 'tonicMean' || feature === 'globalMean' ? 0.03 : 0.02;

function seriesOf<Feature extends string>(
  source: string,
  features: readonly Feature[],
  windows: readonly (Record<Feature, number> | undefined)[],
): [string, Series][] {
  if (windows.every((window) => !window)) return [];
  return features.map((feature) => [
    `${source}.${feature}`,
    { values: windows.map((window) => window?.[feature]), threshold: thresholdOf(feature) },
  ]);
}

/** Annotation against skin round each event, and what was intended against both. */
function* countsIn(session: StudySession, byCondition: boolean): Generator<[AgreementTest, Concordance]> {
  function* cross(
    firsts: [string, Series][],
    seconds: [string, Series][],
    windowing: Windowing | null,
    conditions: (string | null)[],
  ): Generator<[AgreementTest, Concordance]> {
    for (const [first, firstSeries] of firsts) {
      for (const [second, secondSeries] of seconds) {
        for (const scope of Object.keys(SCOPES) as Scope[]) {
          const count = concordanceOf(firstSeries, secondSeries, scope);
          for (const condition of conditions) yield [{ first, second, windowing, scope, condition }, count];
        }
      }
    }
  }
  const annotation = (times: number[], windowing: Windowing): [string, Series][] =>
    seriesOf('annotation', ANNOTATION_FEATURES, annotationWindows(session, times, windowing));
  const skin = (times: number[]): [string, Series][] =>
    seriesOf('skin', SKIN_FEATURES, skinWindows(session, times));

  const events = withoutRepeats(session.events).map(({ time }) => time);
  for (const windowing of WINDOWINGS)
    yield* cross(annotation(events, windowing), skin(events), windowing, [null]);
  const walk = withoutQuickReturns(session.intended);
  const steps = walk.map(({ time }) => time);
  const intended: [string, Series][] = [
    ['intended', { values: walk.map(({ value }) => value), threshold: thresholdOf('intended') }],
  ];
  const conditions = byCondition ? [null, session.condition] : [null];
  for (const windowing of WINDOWINGS)
    yield* cross(intended, annotation(steps, windowing), windowing, conditions);
  yield* cross(intended, skin(steps), null, conditions);
}

/** Every test that the sessions allow, with each participant's count of pairs. Pairs never span two sessions. */
export function countAgreement(
  sessions: readonly StudySession[],
): { test: AgreementTest; counts: Concordance[] }[] {
  const participants = [...new Set(sessions.map(({ participant }) => participant))];
  const byCondition = new Set(sessions.map(({ condition }) => condition)).size > 1;
  const tests = new Map<string, { test: AgreementTest; counts: Concordance[] }>();
  for (const session of sessions) {
    const who = participants.indexOf(session.participant);
    for (const [test, { concordant, discordant }] of countsIn(session, byCondition)) {
      const key = JSON.stringify(test);
      const entry = tests.get(key) ?? {
        test,
        counts: participants.map(() => ({ concordant: 0, discordant: 0 })),
      };
      entry.counts[who] = {
        concordant: entry.counts[who].concordant + concordant,
        discordant: entry.counts[who].discordant + discordant,
      };
      tests.set(key, entry);
    }
  }
  return [...tests.values()];
}

/** The pairwise rank correlations of a study (Yannakakis and Hallam, 2011), as in section 7.4 of the thesis. */
export function agreementIn(sessions: readonly StudySession[], seed = 1): Agreement[] {
  const counted = countAgreement(sessions);
  return infer(
    counted.map(({ counts }) => counts),
    seed,
  ).map((inference, index) => ({
    ...counted[index].test,
    ...inference,
    found: inference.correctedP <= 0.05,
  }));
}

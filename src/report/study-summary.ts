import { grouped } from '../core/grouped.ts';
import { counted } from '../core/words.ts';
import { type Agreement, agreementIn } from '../study/agreement.ts';
import type { Scope } from '../study/concordance.ts';
import type { Omission, Study } from '../study/session.ts';
import { inWords } from './format.ts';

/** With fewer, reversing participants has too few outcomes to survive the correction. */
const FEW_PARTICIPANTS = 8;

export const SCOPE_NAMES: Record<Scope, string> = {
  all: 'all windows',
  adjacent: 'adjacent windows',
  lastTwo: 'the last two windows',
};

export interface StudySummary {
  readonly name: string;
  /** The participants are a simulation's, not people. */
  readonly simulated: boolean;
  readonly participants: number;
  readonly sessions: number;
  /** What was found after correction, or that nothing was, in sentences. */
  readonly headline: readonly string[];
  readonly tests: readonly Agreement[];
  readonly omissions: readonly Omission[];
}

export const participantNoun = ({ simulated }: { simulated: boolean }): string =>
  simulated ? 'simulated participant' : 'participant';

/** "skin.driverMean" becomes "Skin driver mean". */
export const featureName = (feature: string): string => inWords(feature).replace('.', ' ');

export const isIntended = ({ first }: Agreement): boolean => first === 'intended';

const sourceName = (feature: string): string =>
  feature === 'intended'
    ? 'what was intended'
    : feature.startsWith('skin')
      ? 'skin conductance'
      : 'the annotation';

function findings(tests: readonly Agreement[]): string[] {
  const question = ({ first, second }: Agreement): string =>
    JSON.stringify([sourceName(first), sourceName(second)]);
  const ordered = tests.toSorted((a, b) => Number(isIntended(b)) - Number(isIntended(a)));
  return [...grouped(ordered, question)].map(([, group]) => {
    const [first, second] = [sourceName(group[0].first), sourceName(group[0].second)];
    const signs = group.filter(({ found }) => found).map(({ correlation }) => Math.sign(correlation ?? 0));
    if (signs.length === 0) return `No link was found between ${first} and ${second}.`;
    const ways = [1, -1].flatMap((sign) => {
      const count = signs.filter((each) => each === sign).length;
      const way = sign > 0 ? 'with' : 'opposite to';
      return count > 0 ? `${way} ${first} in ${count} of ${counted(group.length, 'test')}` : [];
    });
    return `${inWords(second)} moved ${ways.join(', and ')}.`;
  });
}

function headlineOf(study: Study, tests: readonly Agreement[]): string[] {
  const noun = participantNoun(study);
  const made = tests.filter(({ pairs }) => pairs > 0);
  const most = made.reduce((count, { participants }) => Math.max(count, participants), 0);
  const found = made.filter((test) => test.found).length;
  const whose = `Among ${counted(most, noun)}`;
  const verdict =
    made.length === 0
      ? [
          `Nothing could be tested: no ${noun} has two windows that differ in two of the intended feeling, the annotation and skin conductance.`,
        ]
      : found === 0
        ? [`${whose}, nothing was found after correcting for ${counted(made.length, 'test')}.`]
        : [
            `${whose}, ${found} of ${counted(made.length, 'test')} found a link after correction.`,
            ...findings(made),
          ];
  if (found > 0 || most >= FEW_PARTICIPANTS) return verdict;
  return [
    ...verdict,
    `A study with fewer than about ${FEW_PARTICIPANTS} participants cannot be expected to find anything, however strong the effect.`,
  ];
}

export function summariseStudy(study: Study): StudySummary {
  const tests = agreementIn(study.sessions);
  return {
    name: study.name,
    simulated: study.simulated,
    participants: new Set(study.sessions.map(({ participant }) => participant)).size,
    sessions: study.sessions.length,
    headline: headlineOf(study, tests),
    tests,
    omissions: study.omissions,
  };
}

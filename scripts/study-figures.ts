// The study tools on made-up signals and simulated participants: npx tsx scripts/study-figures.ts
import { Random } from '../src/core/random.ts';
import { countAgreement } from '../src/study/agreement.ts';
import { decompose } from '../src/study/eda/decompose.ts';
import { correctedPs } from '../src/study/inference.ts';
import { simulatedSessions } from '../test/support/simulated-study.ts';
import { madeUpResponses, madeUpSkin, matchResponses } from '../test/support/skin.ts';

const percent = (share) => `${(100 * share).toFixed(1)}%`;
for (const spread of [12, 2]) {
  const total = { planted: 0, reported: 0, found: 0 };
  for (let seed = 1; seed <= 20; seed++) {
    const random = new Random(seed);
    const truth = madeUpResponses(600, random, spread);
    const { responses } = decompose(madeUpSkin(truth, 600, random));
    total.planted += truth.length;
    total.reported += responses.length;
    total.found += matchResponses(truth, responses).found;
  }
  console.log(
    `${total.planted} responses 4 to ${4 + spread} s apart: ${percent(total.found / total.planted)} found, ${percent(1 - total.found / total.reported)} false`,
  );
}
for (const [effect, studies] of [
  [0, 400],
  [0.2, 50],
]) {
  let found = 0;
  for (let seed = 1; seed <= studies; seed++) {
    const tests = countAgreement(simulatedSessions(seed, { effect, participants: 16 })).map(
      ({ counts }) => counts,
    );
    found += Number(correctedPs(tests, seed).some((p) => p <= 0.05));
  }
  console.log(
    `${studies} studies of 16 simulated participants, effect ${effect}: ${percent(found / studies)} find one`,
  );
}

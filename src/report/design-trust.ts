import { formatCount, percent } from '../core/words.ts';
import type { DesignRecord } from '../experiment/design-record.ts';
import { formatReward, formatShare } from './format.ts';
import { type Html, html } from './html.ts';
import { figure, section, type Tile, tiles } from './page.ts';
import { plain, sheetHtml } from './sheet.ts';
import { reachChart } from './trace-chart.ts';

type Scores = Pick<DesignRecord, 'reward' | 'accuracy'>;

/** Leads with accuracy, where the target has any to count. */
function scoreTile(name: string, scores: Scores | null, ...notes: string[]): Tile {
  if (!scores) return { name, value: 'n/a', notes: ['No random design was feasible'] };
  const reward = formatReward(scores.reward);
  return scores.accuracy === null
    ? { name, value: reward, notes: ['Reward (0 is perfect)', ...notes] }
    : { name, value: formatShare(scores.accuracy), notes: [`Accuracy; reward ${reward}`, ...notes] };
}

function gainNotes(judged: Scores, unoptimised: Scores | null): string[] {
  if (!unoptimised) return [];
  const [gain, size] =
    judged.accuracy === null || unoptimised.accuracy === null
      ? [judged.reward - unoptimised.reward, (by: number) => `Reward ${by.toFixed(3)}`]
      : [judged.accuracy - unoptimised.accuracy, (by: number) => `${(100 * by).toFixed(1)} points`];
  return [`${size(Math.abs(gain))} ${gain < 0 ? 'below' : 'above'} unoptimised`];
}

/** The designer's own score, each judge's, and that judge's for unoptimised designs. */
export function heldOutTiles(run: DesignRecord): Html {
  return tiles([
    scoreTile('The designer’s own score', run, 'By the model that it optimised against'),
    run.judges.map((judge) =>
      scoreTile(`Held-out judge: ${judge.model.name}`, judge, ...gainNotes(judge, judge.unoptimised)),
    ),
    run.judges.map(({ model, unoptimised }) =>
      scoreTile(`Unoptimised, by ${model.name}`, unoptimised, 'Random designs that no search chose'),
    ),
  ]);
}

/** Every model's score for the winner and for unoptimised designs. */
export function judgesSection(run: DesignRecord): Html | false {
  const { judges, fresh, unoptimised } = run;
  const row = (name: string, winner: Scores, random: Scores | null): string[] => [
    name,
    formatShare(winner.accuracy),
    formatShare(random?.accuracy ?? null),
    formatReward(winner.reward),
    random ? formatReward(random.reward) : 'n/a',
  ];
  const rows = [
    row('The designer’s model, in search', run, unoptimised),
    ...(fresh ? [row('The designer’s model, on fresh seeds', fresh, unoptimised)] : []),
    ...judges.map((judge) => row(`Judge: ${judge.model.name}`, judge, judge.unoptimised)),
  ];
  const plays = fresh ? `${formatCount(fresh.plays)} playthroughs` : 'playthroughs';
  return (
    judges.length > 0 &&
    section(
      'Judged for held-out players',
      sheetHtml({
        title: 'Judges',
        caption: `Fresh seeds and judges average ${plays} that search never saw; the designer’s model scored the unoptimised designs on the seeds of search only. This is one split of the players; compare --holdout gives an interval over many.`,
        labels: 1,
        columns: ['Scored by', 'Accuracy', 'Unoptimised accuracy', 'Reward', 'Unoptimised reward'],
        rows: rows.map((texts) => texts.map(plain)),
      }),
    )
  );
}

/** Nothing, unless the target is out of reach. */
export function reachSection(run: DesignRecord): Html | false {
  const { reach, feeling } = run;
  if (!reach || reach.steerable) return false;
  const [least, most] = reach.rising.map(percent);
  return html`<section class="warning"><h2>This target cannot be steered to for these players</h2>
<p>In the designs seen, predicted ${feeling} rises over ${least === most ? least : `${least} to ${most}`} of the trace. Ask for a target that rises about that much, or try other players, another model or a larger budget.</p>
${figure(reachChart(run, reach), 'The range runs from the lowest to the highest answer of the model at each point, over this design and the random ones. Its edges join the extremes of many designs, so one design may not reach them all.')}</section>\n`;
}

/** What the trace chart shows beyond trace and target, as sentences for its caption. */
export function doubtSentences({ band, judges, support }: DesignRecord): string[] {
  return [
    band && 'The grey band is the model’s own uncertainty about its trace.',
    judges.length > 0 ? 'A judge’s line is its answer for the same play.' : null,
    support &&
      `${formatShare(support.unsupported)} of the trace is unsupported: it lies beyond the play in the corpus${support.unsupported > 0 ? ', so the model is guessing above the red bars' : ''}. ${support.method}`,
  ].filter((sentence) => sentence !== null);
}

import type { Picture } from '../core/game.ts';
import { formatCount } from '../core/words.ts';
import type { DesignRecord, DesignSettings } from '../experiment/design-record.ts';
import { ROUNDING } from '../experiment/statistics/interval.ts';
import { doubtSentences, heldOutTiles, judgesSection, reachSection } from './design-trust.ts';
import { type DrawElite, elitesSections } from './elites.ts';
import { capitalise, formatReward, formatShare, inWords } from './format.ts';
import { type Html, html } from './html.ts';
import { learningChart } from './learning-chart.ts';
import { modelSection, predictionCaveat } from './model-section.ts';
import { columns, figure, listCallout, page, pictureFigure, section, type Tile, tiles } from './page.ts';
import { soundscapeSection } from './soundscape-section.ts';
import { factGroup, factTable } from './table.ts';
import { traceChart } from './trace-chart.ts';

function bestPossibleTiles({ reward, bestPossible }: DesignRecord): Tile[] {
  if (!bestPossible) return [];
  const gap = bestPossible.reward - reward;
  const note =
    Math.abs(gap) < ROUNDING ? 'This design reaches it' : `Gap to this design: ${formatReward(gap)}`;
  return [{ name: 'Best possible reward', value: formatReward(bestPossible.reward), notes: [note] }];
}

function searchCost({ infeasible, seconds }: DesignRecord): string {
  return `${formatCount(infeasible)} infeasible; ${seconds.toFixed(1)} s of search`;
}

function headline(run: DesignRecord): Html {
  if (run.judges.length > 0) return heldOutTiles(run);
  const { reward, accuracy, unoptimised, fresh, evaluations } = run;
  const again = (score: string): string[] => (fresh ? [`On fresh seeds: ${score}`] : []);
  const beside = (average: string): string[] => (unoptimised ? [`Unoptimised average: ${average}`] : []);
  return tiles([
    {
      name: 'Reward (0 is perfect)',
      value: formatReward(reward),
      notes: [...beside(formatReward(unoptimised?.reward ?? 0)), ...again(formatReward(fresh?.reward ?? 0))],
    },
    ...bestPossibleTiles(run),
    {
      name: 'Accuracy',
      value: formatShare(accuracy),
      notes:
        accuracy === null
          ? ['The target has nothing to count']
          : [
              ...beside(formatShare(unoptimised?.accuracy ?? null)),
              ...again(formatShare(fresh?.accuracy ?? null)),
            ],
    },
    {
      name: 'Evaluations',
      value: formatCount(evaluations),
      notes: [searchCost(run)],
    },
  ]);
}

function traceCaption(run: DesignRecord): string {
  const { axis, kind, bestPossible, settings } = run;
  const reward =
    axis === 'time'
      ? 'The reward is minus the amber area between trace and target, with time scaled from 0 to 1.'
      : 'The reward is minus the mean gap between trace and target, less any penalties of the game.';
  const accuracy =
    kind === 'changes'
      ? 'Accuracy is the share of points on the target’s side of 0.5, leaving out those where the target is 0.5.'
      : 'Accuracy is the share of steps where both move the same way.';
  const best = bestPossible
    ? ' No design can come closer to the target than the best possible trace, though others may tie with it.'
    : '';
  const penalty = settings.supportPenalty > 0 && run.support ? ' Unsupported play lowers it further.' : '';
  return [`${reward}${penalty} ${accuracy}${best}`, ...doubtSentences(run)].join(' ');
}

function learningCaption(run: DesignRecord): string {
  const { unoptimised, judges, evaluations } = run;
  // With a holdout, the judge takes this figure's place in the headline.
  const cost = judges.length > 0 ? ` ${formatCount(evaluations)} evaluations: ${searchCost(run)}.` : '';
  const average = unoptimised
    ? ` The unoptimised average is over ${formatCount(unoptimised.designs)} random designs that no search chose.`
    : '';
  return `Each dot is a complete design that beat all before it.${average}${cost}`;
}

function settingsSection(settings: DesignSettings): Html {
  const {
    game,
    gameOptions,
    designer,
    designerOptions,
    target,
    budget,
    seed,
    plays,
    model,
    supportPenalty,
    judges,
  } = settings;
  return section(
    'Settings',
    columns([
      factGroup('Game', [['name', game], ['plays', plays], ...Object.entries(gameOptions)]),
      factGroup('Designer', [
        ['name', designer],
        ['budget', budget],
        ['seed', seed],
        ...Object.entries({ ...(model && { supportPenalty }), ...(judges.length > 0 && { judges }) }),
        ...Object.entries(designerOptions),
      ]),
      factGroup('Target', [
        ['name', target.name],
        ['kind', target.kind],
        ['values', target.values],
      ]),
    ]),
  );
}

function figuresSection(heading: string, figures: Readonly<Record<string, number>>): Html | false {
  const facts = Object.entries(figures).map(
    ([name, value]) => [inWords(name), Number(value.toFixed(3))] as const,
  );
  return facts.length > 0 && section(heading, factTable(facts));
}

/** One page about a run of any game, which needs no other file. */
export function designReport(
  run: DesignRecord,
  pictures: readonly Picture[],
  drawElite: DrawElite = () => undefined,
  soundscape?: Parameters<typeof soundscapeSection>[0],
): string {
  const { game, designer, target, seed, model } = run.settings;
  return page(
    target.name === target.sentence
      ? `${capitalise(game)} for a wish about ${run.feeling}`
      : `${capitalise(game)} for the ${run.feeling} target “${target.name}”`,
    `Designed by ${designer} with seed ${seed}.`,
    [
      target.sentence !== undefined && html`<blockquote>“${target.sentence}”</blockquote>`,
      headline(run),
      predictionCaveat(run.settings),
      reachSection(run),
      listCallout('Notices', run.notices),
      judgesSection(run),
      pictures.length > 0 && section('The design', pictures.map(pictureFigure)),
      section('Trace against target', figure(traceChart(run), traceCaption(run))),
      soundscape && soundscapeSection(soundscape),
      run.elites && elitesSections(run.elites, drawElite),
      run.improvements.length > 0 &&
        section('Learning curve', figure(learningChart(run), learningCaption(run))),
      columns([
        figuresSection('Measures of the design', run.measures),
        figuresSection('The designer’s own figures', run.designerSummary),
        modelSection(model),
      ]),
      run.judges.length > 0 &&
        columns(run.judges.map((judge) => modelSection(judge.model, `Judge: ${judge.model.name}`))),
      settingsSection(run.settings),
    ],
  );
}

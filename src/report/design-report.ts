import type { Picture } from '../core/game.ts';
import type { DesignRecord, DesignSettings } from '../experiment/design-record.ts';
import { capitalise, formatCount, formatReward, formatShare } from './format.ts';
import { type Html, html } from './html.ts';
import { learningChart } from './learning-chart.ts';
import { modelSection, predictionCaveat } from './model-section.ts';
import { callout, columns, figure, page, pictureFigure, section, tiles } from './page.ts';
import { factTable } from './table.ts';
import { traceChart } from './trace-chart.ts';

function headline({ reward, accuracy, unoptimised, evaluations, infeasible, seconds }: DesignRecord): Html {
  const beside = (average: string): string[] => (unoptimised ? [`Unoptimised average: ${average}`] : []);
  return tiles([
    {
      name: 'Reward (0 is a perfect match)',
      value: formatReward(reward),
      notes: beside(formatReward(unoptimised?.reward ?? 0)),
    },
    {
      name: 'Accuracy',
      value: formatShare(accuracy),
      notes:
        accuracy === null
          ? ['The target has nothing to count']
          : beside(formatShare(unoptimised?.accuracy ?? null)),
    },
    {
      name: 'Evaluations',
      value: formatCount(evaluations),
      notes: [`${formatCount(infeasible)} infeasible; ${seconds.toFixed(1)} s of search`],
    },
  ]);
}

function traceCaption({ axis, kind }: DesignRecord): string {
  const reward =
    axis === 'time'
      ? 'The reward is minus the shaded area, with time scaled from 0 to 1.'
      : 'The reward is minus the mean gap between the two, less any penalties of the game.';
  const accuracy =
    kind === 'changes'
      ? 'Accuracy is the share of points on the target’s side of 0.5, leaving out those where the target is 0.5.'
      : 'Accuracy is the share of steps where both move the same way.';
  return `${reward} ${accuracy}`;
}

function learningCaption({ unoptimised }: DesignRecord): string {
  const average = unoptimised
    ? ` The unoptimised average is over ${formatCount(unoptimised.designs)} random designs that no search chose.`
    : '';
  return `Each dot is a complete design that beat all before it.${average}`;
}

function settingsSection(settings: DesignSettings): Html {
  const { game, gameOptions, designer, designerOptions, target, budget, seed } = settings;
  const group = (name: string, facts: [string, unknown][]): Html =>
    html`<div><h3>${name}</h3>${factTable(facts)}</div>`;
  return section(
    'Settings',
    columns([
      group('Game', [['name', game], ...Object.entries(gameOptions)]),
      group('Designer', [
        ['name', designer],
        ['budget', budget],
        ['seed', seed],
        ...Object.entries(designerOptions),
      ]),
      group('Target', [
        ['name', target.name],
        ['kind', target.kind],
        ['values', target.values],
      ]),
    ]),
  );
}

/** One page about a run of any game, which needs no other file. */
export function designReport(run: DesignRecord, pictures: readonly Picture[]): string {
  const { game, designer, target, seed, model } = run.settings;
  const measures = Object.entries(run.measures).map(
    ([name, value]) => [name, Number(value.toFixed(3))] as const,
  );
  return page(
    `${capitalise(game)} for the ${run.feeling} target “${target.name}”`,
    `Designed by ${designer} with seed ${seed}.`,
    [
      headline(run),
      predictionCaveat(model),
      run.notices.length > 0 &&
        callout(html`<h3>Notices</h3><ul>${run.notices.map((notice) => html`<li>${notice}</li>`)}</ul>`),
      pictures.length > 0 && section('The design', pictures.map(pictureFigure)),
      section('Trace against target', figure(traceChart(run), traceCaption(run))),
      run.improvements.length > 0 &&
        section('Learning curve', figure(learningChart(run), learningCaption(run))),
      columns([
        measures.length > 0 && section('Measures of the design', factTable(measures)),
        modelSection(model),
      ]),
      settingsSection(run.settings),
    ],
  );
}

import { parseHTML } from 'linkedom';
import { describe, expect, it } from 'vitest';
import { wholeTicks } from '../../src/report/chart.ts';
import { designReport } from '../../src/report/design-report.ts';
import { madeUpJudgement } from '../support/comparison.ts';

function record(text = 'plain', changes = {}) {
  return {
    feeling: text,
    kind: 'changes',
    axis: 'time',
    settings: {
      game: text,
      gameOptions: { [text]: text, pieces: 17 },
      designer: text,
      designerOptions: { nested: { [text]: [text] } },
      target: { name: text, kind: 'levels', values: [0, 1, 0], sentence: `I want ${text}` },
      model: {
        name: text,
        corpus: text,
        corpusHash: 'c0ffee',
        cluster: text,
        modelLabelled: false,
        credit: `Credit to ${text}`,
        details: { [text]: text },
      },
      budget: 2500,
      seed: 0,
      plays: 3,
      supportPenalty: 0,
      judges: (changes.judges ?? []).map(({ model }) => model.name),
    },
    content: {},
    measures: { [text]: 2 },
    trace: [1, 0.5, 0],
    target: [1, 1, 0],
    reward: -0.25,
    accuracy: 2 / 3,
    evaluations: 2500,
    infeasible: 12,
    seconds: 2,
    improvements: [
      { evaluation: 1, reward: -0.6, accuracy: 0 },
      { evaluation: 40, reward: -0.25, accuracy: 2 / 3 },
    ],
    unoptimised: { designs: 50, reward: -0.5, accuracy: 0.4 },
    bestPossible: null,
    designerSummary: { [text]: 1 },
    fresh: null,
    judges: [],
    band: null,
    support: null,
    reach: null,
    notices: [`Notice of ${text}`],
    ...changes,
  };
}

const picture = (text) => ({ name: text, caption: text, svg: '<?xml version="1.0"?><svg id="map"></svg>' });
const open = (run, pictures = []) => parseHTML(designReport(run, pictures)).document;
const texts = (root, selector) => [...root.querySelectorAll(selector)].map((node) => node.textContent);

describe('designReport', () => {
  it('shows the scores beside the unoptimised average, with what they rest on', () => {
    const page = open(record(), [picture('From above')]);
    expect(texts(page, '.tile strong')).toEqual(['−0.250', '66.7%', '2,500']);
    expect(texts(page, '.tile .note').slice(0, 2)).toEqual([
      'Unoptimised average: −0.500',
      'Unoptimised average: 40.0%',
    ]);
    expect(texts(page, 'tr')).toEqual(expect.arrayContaining(['seed0', 'pieces17', 'values0, 1, 0']));
    for (const text of ['not a test on people', 'Credit to plain', 'Notice of plain', 'c0ffee'])
      expect(page.body.textContent).toContain(text);
    expect(page.querySelector('figure > #map + figcaption').textContent).toBe('From above');
  });

  it('plots the trace on a scale from 0 to 1', () => {
    const chart = open(record()).querySelector('.wide svg');
    const heights = [...chart.querySelectorAll('circle')].map((dot) => Number(dot.getAttribute('cy')));
    expect(heights).toEqual([32, 135, 238]);
    expect(texts(chart, '[aria-label="y-axis tick label"] text')).toEqual(['0', '0.25', '0.5', '0.75', '1']);
  });

  it('says model-labelled only when it is so', () => {
    const run = record();
    expect(designReport(run, [])).not.toContain('model-labelled');
    run.settings.model.modelLabelled = true;
    expect(designReport(run, [])).toContain('model-labelled');
  });

  it('draws levels over places, with no model, baseline or accuracy', () => {
    const levels = { kind: 'levels', axis: 'places', trace: [2], target: [1] };
    const run = record('tension', { ...levels, accuracy: null, unoptimised: null, improvements: [] });
    run.settings.model = null;
    const page = open(run);
    expect(texts(page, '.wide [aria-label="y-axis tick label"] text')).toEqual(['0', '1', '2', '3']);
    expect(texts(page, 'aside')[0]).toContain('rule of thumb, not from people');
    expect(page.body.innerHTML).not.toMatch(/NaN|undefined|null|Unoptimised/);
  });

  it('shows the sentence, the plays, and figures with their names in words', () => {
    const page = open(
      record('plain', { measures: { pathRooms: 8 }, designerSummary: { bestFitness: 1.23456 } }),
    );
    expect(texts(page, 'blockquote')).toEqual(['“I want plain”']);
    expect(texts(page, 'tr')).toEqual(expect.arrayContaining(['plays3', 'Path rooms8', 'Best fitness1.235']));
  });

  it('sets a design against the best possible, on a scale that holds both', () => {
    const bestPossible = { reward: -0.1, trace: [1, 2, 3, 4.5] };
    const page = open(record('tension', { kind: 'levels', axis: 'places', bestPossible }));
    expect(texts(page, '.tile')[1]).toBe('Best possible reward−0.100Gap to this design: 0.150');
    const [traces, curve] = page.querySelectorAll('.wide svg');
    expect(texts(traces, '[aria-label="y-axis tick label"] text').at(-1)).toBe('5');
    expect(texts(traces, '[aria-label="x-axis tick label"] text').at(-1)).toBe('4');
    expect(curve.querySelectorAll('[aria-label="rule"] line')).toHaveLength(2);
  });

  it('keeps late gains apart when a search begins far below its end', () => {
    const improvements = [-9, -0.3, -0.1].map((reward, index) => ({ evaluation: 1 + 4 * index, reward }));
    const curve = open(record('plain', { improvements })).querySelectorAll('.wide svg')[1];
    const [, before, last] = curve.querySelectorAll('circle');
    for (const axis of ['cx', 'cy'])
      expect(Math.abs(last.getAttribute(axis) - before.getAttribute(axis))).toBeGreaterThan(12);
  });

  it('keeps users’ text as text, and loads nothing', () => {
    const text = `</title></svg><script>1</script><img src="x">&lt;'`;
    const tags = (page) => [...page.querySelectorAll('*')].map((node) => node.localName);
    const page = open(record(text), [picture(text)]);
    expect(tags(page)).toEqual(tags(open(record(), [picture('plain')])));
    expect(page.querySelector('script, link, [src], [href]')).toBeNull();
    expect(texts(page, 'li')).toEqual([`Notice of ${text}`]);
  });
});

describe('what a design can be trusted for', () => {
  const fresh = { plays: 30, reward: -0.3, accuracy: 0.6 };
  const marks = (page, name) => [...page.querySelectorAll(`.wide [aria-description="${name}"] > *`)];

  it('sets the own score beside the judges’, and theirs for unoptimised designs', () => {
    const judges = [madeUpJudgement('knn', 0.35, 0.45), madeUpJudgement('<b>trees', 0.5, null)];
    const page = open(record('plain', { judges, fresh }));
    expect(texts(page, '.tile strong')).toEqual(['66.7%', '35.0%', '50.0%', '45.0%', 'n/a']);
    expect(texts(page, '.tile .note')).toContain('10.0 points below unoptimised');
    expect([...page.querySelectorAll('.sheet tbody tr')].map((row) => texts(row, 'td')).slice(1)).toEqual([
      ['The designer’s model, on fresh seeds', '60.0%', '40.0%', '−0.300', '−0.500'],
      ['Judge: knn', '35.0%', '45.0%', '−0.650', '−0.550'],
      ['Judge: <b>trees', '50.0%', 'n/a', '−0.500', 'n/a'],
    ]);
    expect(marks(page, 'judge')).toHaveLength(2);
    expect(texts(page, 'aside')[0]).toMatch(/not tests on people.*other half/s);
  });

  it('gives the fresh score, and points to --holdout, without a judge', () => {
    const page = open(record('plain', { fresh, reach: { steerable: true } }));
    expect(texts(page, '.tile .note')).toContain('On fresh seeds: 60.0%');
    expect(texts(page, 'aside code')).toEqual(['--holdout']);
    expect(page.querySelector('.warning, .sheet')).toBeNull();
  });

  it('marks each unsupported stretch, with the share and method', () => {
    const trace = [0.5, 0.5, 0.5, 0.5, 0.5];
    const support = { distances: [2, 1.1, 1, 0, 3], unsupported: 0.6, method: 'By a ruler.' };
    const band = { low: trace.map(() => 0.25), high: trace.map(() => 0.75) };
    const page = open(record('plain', { trace, target: trace, support, band }));
    const [left, step] = [52, (950 - 52 - 20) / 5];
    const ends = (bar) => ['x1', 'x2'].map((end) => Math.round((bar.getAttribute(end) - left) / step));
    expect(marks(page, 'unsupported').flatMap(ends)).toEqual([0, 2, 4, 5]);
    expect(marks(page, 'uncertainty')).toHaveLength(1);
    expect(texts(page, 'figcaption')[0]).toMatch(/60\.0% of the trace is unsupported.*By a ruler\./);
  });

  it('says when the target is out of reach, and draws the range', () => {
    const reach = { low: [0.6, 0.5, 0], high: [1, 1, 1], rising: [0.33, 1], steerable: false };
    const warning = open(record('plain', { reach })).querySelector('.warning');
    expect(warning.textContent).toMatch(/cannot be steered to.*33% to 100%/s);
    expect(marks(warning, 'reach')).toHaveLength(1);
  });
});

it('puts ticks on round whole numbers', () => {
  expect(wholeTicks(1, 3, 950)).toEqual([1, 2, 3]);
  expect(wholeTicks(0, 2500, 350)).toEqual([0, 500, 1000, 1500, 2000, 2500]);
});

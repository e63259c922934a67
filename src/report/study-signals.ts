import { line, type Markish, ruleX, text } from '@observablehq/plot';
import { extent } from 'simple-statistics';
import { grouped } from '../core/grouped.ts';
import { counted } from '../core/words.ts';
import type { Study, StudySession } from '../study/session.ts';
import { withoutQuickReturns, withoutRepeats } from '../study/windows.ts';
import { COLOURS, drawing } from './chart.ts';
import { extremes } from './extremes.ts';
import { capitalise } from './format.ts';
import { type Html, html } from './html.ts';
import { figure, panels, section } from './page.ts';
import { participantNoun } from './study-summary.ts';

const MOST_SESSIONS = 24;
const MOST_BYTES = 1_200_000;
const MOST_EVENTS = 200;
const MOST_EVENT_NAMES = 8;
/** A long signal is drawn by the lowest and highest point in each of this many stretches. */
const STRETCHES = 200;

/** A value of NaN is a gap. */
type Point = readonly [time: number, value: number];

interface Lane {
  readonly name: string;
  readonly colour: string;
  readonly points: readonly Point[];
}

function lanesOf({ intended, annotation, skin, seconds }: StudySession): Lane[] {
  const sampled = (rate: number, valueAt: (time: number) => number | undefined): Point[] =>
    Array.from({ length: Math.floor(seconds * rate) + 1 }, (_, at) => [
      at / rate,
      valueAt(at / rate) ?? Number.NaN,
    ]);
  const skinPart = (part: 'driver' | 'tonic'): Point[] => {
    if (!skin) return [];
    const { start, rate, cuts } = skin.parts;
    return sampled(rate, (time) => {
      const since = skin.clockAt(time) - start;
      if (cuts.some(({ from, to }) => from <= since && since < to)) return undefined;
      return skin.parts[part][Math.round(since * rate)];
    });
  };
  const steps = withoutQuickReturns(intended).flatMap(({ time, value }, at, walk): Point[] => [
    [time, value],
    [walk[at + 1]?.time ?? seconds, value],
  ]);
  const annotated = annotation
    ? sampled(
        annotation.rate,
        (time) => annotation.values[Math.round((time - annotation.start) * annotation.rate)],
      )
    : [];
  return [
    { name: 'Intended', colour: COLOURS.wish, points: steps },
    { name: 'Annotation', colour: COLOURS.result, points: annotated },
    { name: 'Driver, µS', colour: '#d1495b', points: skinPart('driver') },
    { name: 'Tonic, µS', colour: '#2a7f9e', points: skinPart('tonic') },
  ].filter(({ points }) => points.some(([, value]) => !Number.isNaN(value)));
}

function laneMarks({ name, colour, points }: Lane, floor: number): Markish[] {
  const drawn = extremes(
    points.map(([, value]) => value),
    STRETCHES,
  ).map((at) => points[at]);
  const [low, high] = extent(drawn.map(([, value]) => value).filter((value) => !Number.isNaN(value)));
  const height = (value: number): number =>
    floor + 0.1 + 0.8 * (high > low ? (value - low) / (high - low) : 0.5);
  return [
    line(
      drawn.map(([time, value]) => [time, height(value)]),
      { stroke: colour, strokeWidth: 1.3 },
    ),
    text([`${name}\n${low.toFixed(2)} to ${high.toFixed(2)}`], {
      y: floor + 0.5,
      frameAnchor: 'left',
      textAnchor: 'end',
      dx: -8,
      fill: colour,
    }),
  ];
}

function signalPanel(session: StudySession): Html {
  const lanes = lanesOf(session);
  const events = withoutRepeats(session.events);
  const every = Math.ceil(events.length / MOST_EVENTS);
  const marked = events.filter((_, at) => at % every === 0);
  const kinds = [...grouped(events, ({ event }) => event)];
  const names = kinds.slice(0, MOST_EVENT_NAMES).map(([name, own]) => `${name} × ${own.length}`);
  const rows = Math.max(1, lanes.length);
  return html`${drawing({
    width: 470,
    height: 48 + 46 * rows,
    marginLeft: 104,
    marginTop: 6,
    x: { domain: [0, session.seconds], label: 'Seconds of play', ticks: 6, labelArrow: false },
    y: { domain: [0, rows], axis: null },
    marks: [
      ruleX(marked, { x: 'time', title: 'event', stroke: COLOURS.reference, strokeOpacity: 0.4 }),
      ...lanes.flatMap((lane, at) => laneMarks(lane, rows - 1 - at)),
    ],
  })}<p class="note">${counted(events.length, 'event')}${names.length > 0 && ` (${names.join(', ')}${kinds.length > names.length ? ', and others' : ''})`}${every > 1 && `; one in ${every} is drawn`}.</p>`;
}

export function signalSection(study: Study): Html {
  const shown: { title: string; body: Html }[] = [];
  let bytes = 0;
  for (const session of study.sessions.slice(0, MOST_SESSIONS)) {
    const body = signalPanel(session);
    bytes += Buffer.byteLength(body.markup);
    if (bytes > MOST_BYTES) break;
    const { participant, level, condition } = session;
    shown.push({
      title: `${capitalise(participantNoun(study))} ${participant}: ${level}, ${condition}`,
      body,
    });
  }
  return section('Signals of each session', [
    shown.length < study.sessions.length &&
      html`<p class="note">The first ${shown.length} of ${counted(study.sessions.length, 'session')} are drawn. windows.csv covers them all.</p>`,
    figure(
      panels(shown, 'large'),
      'Each signal fills its own range. Upright lines are events: point at one for its name. Gaps are stretches that are missing or were cut.',
    ),
  ]);
}

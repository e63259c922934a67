import { line, rect } from '@observablehq/plot';
import type { SoundscapeRecord } from '../experiment/soundscape-record.ts';
import { COLOURS, chart, drawing } from './chart.ts';
import { type Html, html } from './html.ts';
import { figure, listCallout, section } from './page.ts';

const RANKED_BY = { people: 'people’s preferences', tags: 'your tags', model: 'a model (model-labelled)' };
const TIME = { label: 'Seconds of the walk' };
const RANGE_DB = 60;

function roomTable({ rooms, bank }: SoundscapeRecord): Html {
  const rows = rooms.map(
    ({ room, onPath, tension, sound, rank, rankedBy }, at) =>
      html`<tr><td>${onPath ? `Path ${at + 1}` : `Branch (id ${room})`}</td><td>${tension}</td><td>${sound}</td><td>${rank} of ${bank.sounds}</td><td>${RANKED_BY[rankedBy]}</td></tr>`,
  );
  const heads = ['Room', 'Tension', 'Sound', 'Rank', 'Ranked by'].map(
    (head) => html`<th scope="col" style="width:auto">${head}</th>`,
  );
  return html`<table><tr>${heads}</tr>${rows}</table>`;
}

/** Loudness is drawn on tension's axis, from the quietest twentieth of the walk to its loudest moment. */
function loudnessFigure({ tension, loudness, seconds }: SoundscapeRecord): Html {
  const sorted = loudness.toSorted((a, b) => a - b);
  const [quiet, loud] = [sorted[Math.floor(sorted.length / 20)], sorted[sorted.length - 1]];
  const top = Math.max(3, ...tension);
  const over = (values: readonly number[]): [number, number][] =>
    values.map((value, at) => [((at + 0.5) * seconds) / values.length, value]);
  const scaled = loudness.map((level) => Math.max(0, (top * (level - quiet)) / (loud - quiet || 1)));
  const keys = [
    { name: 'Loudness', colour: COLOURS.result },
    { name: 'Tension of the room', colour: COLOURS.wish },
  ];
  return figure(
    chart(keys, () => ({
      x: { ...TIME, domain: [0, seconds] },
      y: { label: 'Tension', domain: [0, top], grid: true },
      marks: [
        line(over(tension), { stroke: COLOURS.wish, curve: 'step', strokeWidth: 3 }),
        line(over(scaled), { stroke: COLOURS.result }),
      ],
    })),
    `Loudness runs from ${quiet} dB at the bottom to ${loud} dB at the top. A tense sound need not be a loud one.`,
  );
}

function spectrogramFigure({ bands, edges, seconds }: SoundscapeRecord): Html {
  const cells = bands.flatMap((levels, column) => levels.map((level, band) => ({ column, band, level })));
  const loudest = Math.max(...cells.map(({ level }) => level));
  const time = (column: number): number => (column * seconds) / bands.length;
  const picture = drawing({
    width: 950,
    height: 260,
    x: TIME,
    y: { type: 'log', label: 'Hz', ticks: [100, 300, 1000, 3000, 10_000], tickFormat: '~s' },
    color: { scheme: 'magma', domain: [loudest - RANGE_DB, loudest], clamp: true },
    marks: [
      rect(cells, {
        x1: ({ column }) => time(column),
        x2: ({ column }) => time(column + 1),
        y1: ({ band }) => edges[band],
        y2: ({ band }) => edges[band + 1],
        fill: 'level',
        shapeRendering: 'crispEdges',
      }),
    ],
  });
  return figure(picture, `The spectrogram of the same walk. Lighter is louder, over ${RANGE_DB} dB.`);
}

export function soundscapeSection({ record, wav }: { record: SoundscapeRecord; wav?: Uint8Array }): Html {
  const { bank, options, notices } = record;
  const method = Object.entries(options)
    .map(([key, value]) => `${key} ${value}`)
    .join(', ');
  return section('The soundscape', [
    wav &&
      figure(
        html`<audio controls style="width:100%" src="data:audio/wav;base64,${Buffer.from(wav).toString('base64')}"></audio>`,
        'One simulated player’s walk. soundscape.wav has it at full quality.',
      ),
    loudnessFigure(record),
    spectrogramFigure(record),
    figure(
      roomTable(record),
      `Sounds from ${bank.name}, with ${method}. Rank 1 is the most tense. ${bank.credit ?? ''}`,
    ),
    listCallout('Notices', notices),
  ]);
}

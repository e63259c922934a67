import { rect } from '@observablehq/plot';
import { extent } from 'simple-statistics';
import { grouped } from '../core/grouped.ts';
import { counted } from '../core/words.ts';
import type { StudySession } from '../study/session.ts';
import { drawing } from './chart.ts';
import { type Html, html } from './html.ts';
import { figure, panels, section } from './page.ts';

const MOST_LEVELS = 12;
const CELLS_ACROSS = 28;

function heatMap(positions: StudySession['positions']): Html {
  const [left, right] = extent(positions.map(({ x }) => x));
  const [top, bottom] = extent(positions.map(({ y }) => y));
  const span = Math.max(right - left, bottom - top) || 1;
  // Cells smaller than a tile would leave stripes between whole-numbered positions.
  const tiled = positions.every(({ x, y }) => Number.isInteger(x) && Number.isInteger(y));
  const size = tiled ? Math.ceil(span / CELLS_ACROSS) : span / CELLS_ACROSS;
  const across = CELLS_ACROSS + 1;
  const counts = new Map<number, number>();
  for (const { x, y } of positions) {
    const cell = Math.floor((y - top) / size) * across + Math.floor((x - left) / size);
    counts.set(cell, (counts.get(cell) ?? 0) + 1);
  }
  const cells = [...counts].map(([cell, count]) => {
    const [x1, y1] = [left + (cell % across) * size, top + Math.floor(cell / across) * size];
    return { x1, y1, x2: x1 + size, y2: y1 + size, count };
  });
  return drawing({
    width: 300,
    height: 280,
    marginTop: 10,
    marginRight: 8,
    marginBottom: 30,
    x: { domain: [left, left + span + size], ticks: 4, label: null },
    y: { domain: [top, top + span + size], ticks: 4, label: null, reverse: true },
    color: { type: 'sqrt', scheme: 'ylorrd', domain: [0, Math.max(...counts.values())], range: [0.1, 1] },
    marks: [
      rect(cells, { x1: 'x1', x2: 'x2', y1: 'y1', y2: 'y2', fill: 'count', shapeRendering: 'crispEdges' }),
    ],
  });
}

export function heatMapSection(sessions: readonly StudySession[]): Html {
  const heading = 'Where the time was spent';
  const levels = [
    ...grouped(
      sessions.filter(({ positions }) => positions.length > 0),
      ({ level }) => level,
    ),
  ];
  if (levels.length === 0) return section(heading, html`<p>No session has positions.</p>`);
  const maps = levels.slice(0, MOST_LEVELS).map(([level, own]) => ({
    title: `${level} (${counted(own.length, 'session')})`,
    body: heatMap(own.flatMap(({ positions }) => positions)),
  }));
  const rest =
    levels.length > maps.length ? ` The first ${maps.length} of ${levels.length} levels are shown.` : '';
  return section(
    heading,
    figure(
      panels(maps),
      `Darker cells held players for longer, on a square-root scale for each level. x grows to the right and y downwards.${rest}`,
    ),
  );
}

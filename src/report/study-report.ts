import { counted } from '../core/words.ts';
import type { Study } from '../study/session.ts';
import { show } from './estimate-text.ts';
import { capitalise } from './format.ts';
import { type Html, html } from './html.ts';
import { callout, page, section } from './page.ts';
import { plain, sheetHtml } from './sheet.ts';
import { annotationSection, intendedSection } from './study-agreement.ts';
import { heatMapSection } from './study-heat-maps.ts';
import { signalSection } from './study-signals.ts';
import { participantNoun, type StudySummary } from './study-summary.ts';
import { playTimes, TIME_FIGURES } from './study-tables.ts';

const MOST_ROWS = 200;

function listing(title: string, file: string, columns: string[], labels: number, rows: string[][]): Html {
  const rest = rows.length > MOST_ROWS ? ` These are the first ${MOST_ROWS} rows; ${file} has them all.` : '';
  return sheetHtml({
    title,
    caption: `${title}.${rest}`,
    columns: columns.map(capitalise),
    labels,
    rows: rows.slice(0, MOST_ROWS).map((row) => row.map(plain)),
  });
}

function timeTable({ sessions }: Study, by: 'order' | 'level'): Html {
  return listing(
    `Seconds of play, by ${by}`,
    `play-times-by-${by}.csv`,
    [by, 'sessions', ...TIME_FIGURES],
    1,
    playTimes(sessions, by).map((row) => [
      row.group,
      String(row.sessions),
      ...TIME_FIGURES.map((name) => show(row[name], (seconds) => seconds.toFixed(1))),
    ]),
  );
}

function omissionTable(study: Study): Html {
  if (study.omissions.length === 0) return html`<p>No participant, session or signal was left out.</p>`;
  return listing(
    'The analysis goes without these',
    'left-out.csv',
    [participantNoun(study), 'part', 'reason'],
    3,
    study.omissions.map(({ participant, part, reason }) => [participant, part ?? 'all', reason]),
  );
}

export function studyReport(study: Study, summary: StudySummary): string {
  const [verdict, ...details] = summary.headline;
  return page(
    `Study: ${study.name}`,
    `${counted(summary.participants, participantNoun(study))}, ${counted(summary.sessions, 'session')}`,
    [
      study.simulated &&
        callout(html`<p>These participants are simulated. Nothing here says how people feel.</p>`),
      section(
        verdict,
        details.map((sentence) => html`<p>${sentence}</p>`),
      ),
      intendedSection(summary.tests),
      annotationSection(summary.tests),
      section('Play times', [timeTable(study, 'order'), timeTable(study, 'level')]),
      heatMapSection(study.sessions),
      signalSection(study),
      section('Left out', omissionTable(study)),
    ],
  );
}

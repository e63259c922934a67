import { join } from 'node:path';
import { InputError } from '../core/errors.ts';
import { writeNew } from '../io/write.ts';
import type { StudySummary } from '../report/study-summary.ts';
import type { Omission, Study } from '../study/session.ts';
import { type Output, openOutput } from './output.ts';
import { checkRequest } from './request.ts';

const MOST_REASONS = 10;

export interface StudyReportRequest {
  /** The studio's recordings, or a folder of CSV files. */
  readonly folder: string;
  readonly out?: Output;
  /** Hears of what was left out. */
  readonly notify?: (notice: string) => void;
}

export interface StudyReport extends StudySummary {
  /** The folder, with its page and CSV tables, when `out` asked for them. */
  readonly folder?: string;
  readonly report?: string;
  readonly tables?: readonly string[];
}

async function readStudy(folder: string): Promise<Study> {
  const { readRecordedStudy } = await import('../experiment/recorded-study.ts');
  const { readStudyFolder } = await import('../study/folder/read.ts');
  return (await readRecordedStudy(folder)) ?? readStudyFolder(folder);
}

function reasonsOf({ omissions, simulated }: Study): string[] {
  const line = ({ participant, part, reason }: Omission): string =>
    `Left out of ${simulated ? 'simulated ' : ''}participant ${participant}${part ? ` (${part})` : ''}: ${reason}`.replace(
      /\p{Cc}/gu,
      ' ',
    );
  const lines = omissions.slice(0, MOST_REASONS).map(line);
  const rest = omissions.length - lines.length;
  return rest > 0 ? [...lines, `Left out: ${rest} more.`] : lines;
}

/** Tests whether a study's participants felt what its levels intended, and writes a page and CSV tables. */
export async function reportStudy(request: StudyReportRequest): Promise<StudyReport> {
  checkRequest('reportStudy', request, ['folder'], ['out', 'notify']);
  const { folder, out, notify } = request;
  const study = await readStudy(folder);
  const reasons = reasonsOf(study);
  if (study.sessions.length === 0) {
    const why = reasons.length > 0 ? reasons : ['Name a folder in which somebody has played a level.'];
    throw new InputError([`${folder} holds no session that can be analysed.`, ...why].join('\n'));
  }
  const output = await openOutput({ out }, 'study', { resumable: false });
  try {
    for (const reason of reasons) notify?.(reason);
    const summary = (await import('../report/study-summary.ts')).summariseStudy(study);
    if (!output) return summary;
    const { studyTables } = await import('../report/study-tables.ts');
    const { studyReport } = await import('../report/study-report.ts');
    const tables = studyTables(study, summary);
    const inOutput = (name: string): string => join(output.path, name);
    for (const [name, text] of Object.entries({ ...tables, 'report.html': studyReport(study, summary) }))
      await writeNew(inOutput(name), text);
    return {
      ...summary,
      folder: output.path,
      report: inOutput('report.html'),
      tables: Object.keys(tables).map(inOutput),
    };
  } finally {
    await output?.release();
  }
}

import { toCsv } from '../../../io/csv.ts';
import type { LabelledSession } from './labels.ts';
import { usualLayout, withoutMark } from './names.ts';
import type { Telemetry, WindowSums } from './telemetry.ts';

/** Twelve digits drop the rounding noise of sums, which depends on the order of rows. */
const rounded = (value: number): number => Number(value.toPrecision(12));

/** The label's own name if the corpus reader knows it. */
export function labelColumn(name: string): string {
  const bare = withoutMark(name).toLowerCase();
  const isKnown = usualLayout({ file: '', columns: [bare] }).label !== undefined;
  return `[output]${isKnown ? bare : 'label'}`;
}

/** The window table. `features` are places in the telemetry's list of features. */
export function corpusCsv(
  { names, columns }: Telemetry,
  sessions: readonly LabelledSession[],
  features: readonly number[],
  label: string,
): Buffer {
  const hasSessions = columns.session !== undefined;
  const hasClusters = columns.cluster !== undefined;
  const ids = (player: string, session: string, cluster: string): string[] => [
    player,
    ...(hasSessions ? [session] : []),
    ...(hasClusters ? [cluster] : []),
  ];
  const header = [
    ...ids('[control]player_id', '[control]session_id', 'Cluster'),
    'Time_Index',
    ...features.map((feature) => names[columns.features[feature]]),
    label,
  ];
  const parts = [Buffer.from(toCsv(header, []))];
  for (const { play, labels } of sessions) {
    const start = toCsv(ids(play.player, play.session, play.cluster), []).slice(0, -1);
    const lines = labels.map(([window, value]) => {
      const { sums, counts } = play.windows.get(window) as WindowSums;
      const means = features.map((feature) => rounded(sums[feature] / counts[feature]));
      return `${start},${window},${means.join(',')},${rounded(value)}\n`;
    });
    parts.push(Buffer.from(lines.join('')));
  }
  return Buffer.concat(parts);
}

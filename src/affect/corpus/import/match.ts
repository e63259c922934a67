import { InputError } from '../../../core/errors.ts';
import { grouped } from '../../../core/grouped.ts';
import type { Annotations, Trace } from './annotations.ts';
import { idKey, someOf } from './names.ts';
import type { ImportOptions } from './options.ts';
import type { PlaySession, Telemetry } from './telemetry.ts';

/** Pairs of ids that must agree. */
type Rule = [ofTrace: 'player' | 'session' | 'video', ofPlay: 'player' | 'session'][];
type Finder = (play: PlaySession) => Trace[];

/** Looks traces up by ids, all of which must be there and agree. */
function finder(
  traces: readonly Trace[],
  ofTrace: (trace: Trace) => string[],
  ofPlay: (play: PlaySession) => string[],
): Finder {
  const keyOf = (ids: string[]): string => ids.map(idKey).join('\0');
  const index = grouped(
    traces.filter((trace) => !ofTrace(trace).includes('')),
    (trace) => keyOf(ofTrace(trace)),
  );
  return (play) => index.get(keyOf(ofPlay(play))) ?? [];
}

const wordsOf = (name: string): string => ` ${idKey(name).replace(/[^\p{L}\p{N}]+/gu, ' ')} `;

/** Passes over traces whose video is named for another game of the telemetry. */
export function tracesOfGame(
  traces: readonly Trace[],
  { games }: Telemetry,
  { game }: ImportOptions,
): Trace[] {
  if (game === undefined) return [...traces];
  const names = [...games.values()].map(wordsOf).sort((first, second) => second.length - first.length);
  const squeezed = (words: string): string => words.replaceAll(' ', '');
  return traces.filter(({ video }) => {
    const words = wordsOf(video);
    const named = names.find((name) => words.includes(name));
    return named === undefined || squeezed(named) === squeezed(wordsOf(game));
  });
}

/** The traces that may be each session's. One rule serves the whole file: the strictest that matches any. */
export function matchTraces(
  plays: readonly PlaySession[],
  { file, traces }: Pick<Annotations, 'file' | 'traces'>,
): Trace[][] {
  if (traces.length === 1 && traces[0].player === '' && traces[0].session === '') {
    if (plays.length === 1) return [[...traces]];
    throw new InputError(
      `${file} names no player or session, and the telemetry has ${plays.length} sessions. Add a player_id or session_id column to it.`,
    );
  }
  const players = new Set(plays.map(({ player }) => idKey(player)));
  const sharePlayers = traces.some(({ player }) => players.has(idKey(player)));
  const sessions = new Set(plays.map(({ session }) => idKey(session)));
  // Where both files know the players, session 1 of one is not session 1 of another.
  const samePlayer: Rule = sharePlayers ? [['player', 'player']] : [];
  const rules: Rule[] = [
    [['session', 'session'], ...samePlayer],
    [['video', 'session'], ...samePlayer],
    [['player', 'player']],
    [['session', 'player']],
  ];
  for (const rule of rules) {
    const find = finder(
      traces,
      (trace) => rule.map(([id]) => trace[id]),
      (play) => rule.map(([, id]) => play[id]),
    );
    const found = plays.map(find);
    if (found.some((group) => group.length > 0)) return found;
  }
  const listed = (ids: Iterable<string>): string => someOf([...ids].filter(Boolean)) || 'none';
  throw new InputError(
    `No trace in ${file} matches the telemetry. It has the players ${listed(traces.map(({ player }) => player))} and the sessions ${listed(traces.map(({ session }) => session))}; the telemetry has the players ${listed(players)} and the sessions ${listed(sessions)}. Use the same ids in both, or name the telemetry's columns with --columns player=NAME,session=NAME.`,
  );
}

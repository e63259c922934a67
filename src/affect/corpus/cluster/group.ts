import { InputError } from '../../../core/errors.ts';
import { areaBetween, direction } from '../../../core/trace.ts';
import { cutTree, type Linkage, mergesOf } from './linkage.ts';

const MAX_PLAYERS = 3000;

/** A player's curves, each spread evenly over a session. */
export interface PlayerCurves {
  readonly player: string;
  readonly label: readonly number[];
  readonly score?: readonly number[];
}

/** Adds the areas between curves, in units of their mean, so that no signal outweighs another by its scale. */
function addAreas(distances: readonly Float64Array[], curves: readonly (readonly number[])[]): void {
  const areas = curves.map((curve, row) =>
    Float64Array.from(curves.slice(0, row), (other) => areaBetween(curve, other)),
  );
  const total = areas.reduce((sum, row) => row.reduce((part, area) => part + area, sum), 0);
  const mean = total / ((curves.length * (curves.length - 1)) / 2);
  if (direction(mean) === 0) return;
  areas.forEach((line, row) => {
    line.forEach((area, column) => {
      distances[row][column] += area / mean;
      distances[column][row] += area / mean;
    });
  });
}

/** The players of each cluster, largest first. */
export function groupPlayers(
  players: readonly PlayerCurves[],
  count: number,
  linkage: Linkage,
): PlayerCurves[][] {
  if (players.length > MAX_PLAYERS)
    throw new InputError(
      `The corpus has ${players.length} players, and at most ${MAX_PLAYERS} can be clustered. Use a sample of them.`,
    );
  if (count > players.length)
    throw new InputError(
      `--count is ${count}, and the number of players is ${players.length}. Ask for no more clusters than players.`,
    );
  const distances = players.map(() => new Float64Array(players.length));
  const labels = players.map(({ label }) => label);
  const scores = players.flatMap(({ score }) => (score ? [score] : []));
  for (const curves of [labels, scores]) if (curves.length > 0) addAreas(distances, curves);
  const merges = mergesOf(distances, linkage);
  const distinct = 1 + merges.filter(({ height }) => direction(height) > 0).length;
  if (count > distinct)
    throw new InputError(
      `--count is ${count}, but players share the same curves: the number of different ones is ${distinct}. Ask for fewer clusters, or check that the label and the score are not flat.`,
    );
  return cutTree(merges, count).map((members) => members.map((member) => players[member]));
}

import { assertCanStep, type Env, type ResetResult, type StepInfo, stepResult } from './env.ts';
import { InputError, unknownName } from './errors.ts';

export interface Sequence<Piece extends string> {
  readonly pieces: readonly Piece[];
}

export interface SequenceRules<Piece extends string> {
  /** What a level is made of. */
  readonly pieces: readonly Piece[];
  /** How many pieces a whole level has. */
  readonly length: number;
  /** Whether `piece` may follow those laid so far. By default any may. */
  readonly allows?: (piece: Piece, laid: readonly Piece[]) => boolean;
  /** The Go-Explore cell. By default, the length so far and the last two pieces. */
  readonly cell?: (laid: readonly Piece[]) => string;
}

const RECENT_PIECES = 2;

/** The environment of any level that is a row of pieces. */
export function sequenceEnv<const Piece extends string>(
  rules: SequenceRules<Piece>,
): Env<Sequence<Piece>, { laid: readonly Piece[]; info: StepInfo }> {
  const { pieces, length, allows = () => true } = rules;
  let laid: readonly Piece[] = [];
  let info: StepInfo = { status: 'building' };

  const observe = (): number[] => [
    laid.length / length,
    ...pieces.map((piece) => laid.filter((other) => other === piece).length / length),
    ...Array.from({ length: RECENT_PIECES }, (_, age) =>
      pieces.map((piece) => Number(laid.at(-1 - age) === piece)),
    ).flat(),
  ];
  const judge = (): StepInfo => {
    if (laid.length === length) return { status: 'complete' };
    if (pieces.some((piece) => allows(piece, laid))) return { status: 'building' };
    return { status: 'infeasible', reason: `no piece may follow piece ${laid.length}` };
  };

  return {
    actionSpace: { n: pieces.length, names: pieces },
    observationSpace: { size: 1 + pieces.length * (1 + RECENT_PIECES), low: 0, high: 1 },
    maxSteps: length,
    reset(): ResetResult {
      laid = [];
      info = judge();
      return { observation: observe(), info };
    },
    step(action) {
      assertCanStep(this, info, action);
      const legal = allows(pieces[action], laid);
      laid = [...laid, pieces[action]];
      info = legal
        ? judge()
        : { status: 'infeasible', reason: `piece ${laid.length} (${pieces[action]}) is not allowed there` };
      return stepResult(observe(), info);
    },
    actionMask: () => pieces.map((piece) => info.status === 'building' && allows(piece, laid)),
    snapshot: () => ({ laid, info }),
    restore(snapshot) {
      ({ laid, info } = snapshot);
    },
    cell: () => rules.cell?.(laid) ?? `${laid.length} ${laid.slice(-RECENT_PIECES)}`,
    content: () => ({ pieces: laid }),
    actionsOf(content) {
      const given = (content as Partial<Sequence<string>> | null)?.pieces;
      if (!Array.isArray(given))
        throw new InputError(`A level needs "pieces" to be a list, such as ["${pieces[0]}"].`);
      return given.map((name, index) => {
        const action = pieces.findIndex((piece) => piece.toLowerCase() === String(name).trim().toLowerCase());
        if (action < 0) throw unknownName(`piece ${index + 1},`, String(name), pieces);
        return action;
      });
    },
  };
}

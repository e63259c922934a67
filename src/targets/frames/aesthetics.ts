// The eight aesthetics of Lopes, Liapis and Yannakakis, "Framing Tension for Game Generation".
// The paper describes them in words; the formulas are this project's.
export const MAX_TENSION = 3;
export const TENSION_STEP = 0.25;
export const LEVELS = MAX_TENSION / TENSION_STEP + 1;
/** A room this far above another stands clear of it. */
const CLEARANCE = 0.5;

export type Frame = readonly number[];

export interface Aesthetic {
  readonly name: string;
  /** How a sentence says it. */
  readonly phrase: string;
  /** The words that mean it, as a regular expression over lower-case words with single spaces. */
  readonly words: string;
  readonly minRooms: number;
  /** From 0 to 1. */
  score(frame: Frame): number;
}

const mirrored = (frame: Frame): Frame => frame.map((value) => MAX_TENSION - value);

/** The rooms above both of their neighbours. */
function peaks(frame: Frame): number[] {
  const found: number[] = [];
  for (let room = 1; room < frame.length - 1; room++) {
    if (frame[room] > frame[room - 1] && frame[room] > frame[room + 1]) found.push(room);
  }
  return found;
}

/** How clearly this room stands above the others, on average. */
function prominence(frame: Frame, room: number): number {
  let sum = 0;
  for (const value of frame) sum += Math.min(1, Math.max(0, (frame[room] - value) / CLEARANCE));
  return sum / (frame.length - 1);
}

/** Counting rising steps alone would favour a saw blade, so every pair of rooms counts too. */
function escalation(frame: Frame): number {
  const earlier = new Array<number>(LEVELS).fill(0);
  let risingSteps = 0;
  let risingPairs = 0;
  for (let room = 0; room < frame.length; room++) {
    const level = Math.round(frame[room] / TENSION_STEP);
    for (let lower = 0; lower < level; lower++) risingPairs += earlier[lower];
    earlier[level]++;
    if (room > 0 && frame[room] > frame[room - 1]) risingSteps++;
  }
  const steps = frame.length - 1;
  return (
    Math.min(1, risingSteps / Math.min(steps, LEVELS - 1)) * (risingPairs / ((steps * frame.length) / 2))
  );
}

function tallestPeak(frame: Frame): number {
  const heights = peaks(frame).map((room) => frame[room] - (frame[room - 1] + frame[room + 1]) / 2);
  return Math.max(0, ...heights) / MAX_TENSION;
}

/** A near miss earns up to half, which gives the search a slope. */
function cliffhanger(frame: Frame): number {
  if (peaks(frame).length === 0) return 0;
  const last = frame.length - 1;
  const endsOnTop = frame.every((value, room) => room === last || value < frame[last]);
  return prominence(frame, last) * (endsOnTop ? 1 : 0.5);
}

function denouement(frame: Frame): number {
  const rooms = peaks(frame);
  if (rooms.length === 0) return 0;
  const highest = rooms.reduce((best, room) => (frame[room] >= frame[best] ? room : best));
  return (highest / (frame.length - 2)) * prominence(frame, highest);
}

/** A stretch at 0 holds no tension to leave unresolved. */
function heldTension(frame: Frame): number {
  return frame.filter((value, room) => value > 0 && value === frame[room - 1]).length / (frame.length - 1);
}

const RISE = 'ris(?:e|es|ing)';
const FALL = 'fall(?:s|ing)?';

export const AESTHETICS = [
  {
    name: 'escalating',
    phrase: 'escalating tension',
    words: `escalat(?:e|es|ing|ion)|increas(?:e|es|ing)|${RISE}|mounting|growing`,
    minRooms: 2,
    score: escalation,
  },
  {
    name: 'decreasing',
    phrase: 'decreasing tension',
    words: `de ?escalat(?:e|es|ing|ion)|decreas(?:e|es|ing)|${FALL}|declining|diminishing`,
    minRooms: 2,
    score: (frame) => escalation(mirrored(frame)),
  },
  {
    name: 'resting-point',
    phrase: 'a point of rest',
    words: 'rest(?:ing)? ?points?|(?:point|moment)s? of rest|resting|(?<!the )rest|respite',
    minRooms: 3,
    score: (frame) => tallestPeak(mirrored(frame)),
  },
  {
    name: 'surprising-moment',
    phrase: 'a surprising moment',
    words: 'surprising ?moments?|surpris(?:e|es|ing)',
    minRooms: 3,
    score: tallestPeak,
  },
  { name: 'cliffhanger', phrase: 'a cliffhanger', words: 'cliff ?hangers?', minRooms: 4, score: cliffhanger },
  { name: 'denouement', phrase: 'a denouement', words: 'denouements?', minRooms: 3, score: denouement },
  { name: 'unresolved', phrase: 'unresolved tension', words: 'unresolved', minRooms: 2, score: heldTension },
  {
    name: 'rising-and-falling',
    phrase: 'rising and falling tension',
    words: `${RISE} (?:and )?${FALL}|${FALL} (?:and )?${RISE}|ups and downs`,
    minRooms: 3,
    score: (frame) => peaks(frame).length / Math.max(1, Math.floor((frame.length - 1) / 2)),
  },
] as const satisfies readonly Aesthetic[];

export const AESTHETIC_NAMES = AESTHETICS.map(({ name }) => name).join(', ');

/** What a sentence asks for. */
export interface Wish {
  readonly aesthetics: readonly Aesthetic[];
  readonly operator: 'and' | 'or';
}

/** "And" multiplies the scores, and "or" adds them. */
export function fitnessOf({ aesthetics, operator }: Wish, frame: Frame): number {
  return operator === 'and'
    ? aesthetics.reduce((product, { score }) => product * score(frame), 1)
    : aesthetics.reduce((sum, { score }) => sum + score(frame), 0);
}

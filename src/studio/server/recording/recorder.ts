import { InputError } from '../../../core/errors.ts';
import { openJournal } from '../../../io/journal.ts';
import { type Input, type LiveGame, liveGame } from '../../../play/index.ts';
import { type Entry, RECORDING_FORMAT, type Recording, type Status } from '../../../recordings/format.ts';
import { readRecording, takeEntry } from '../../../recordings/read.ts';

const STATUSES_A_SECOND = 5;

/** Where a batch belongs: after `from` steps, with its last step taken at `at`. */
export interface Arrival {
  readonly from: number;
  readonly at: number;
  readonly received: number;
}

/** The part of a batch that is not stored yet. What it repeats must be what is stored. */
function unstored<Item>(stored: readonly Item[], from: number, items: readonly Item[]): Item[] {
  if (from > stored.length)
    throw new InputError(`The recording has ${stored.length} steps, not ${from}. Reload the page to go on.`);
  const repeated = stored.slice(from, from + items.length);
  if (repeated.some((item, index) => String(item) !== String(items[index])))
    throw new InputError('This recording went on in another window. Reload the page to go on from there.');
  return items.slice(repeated.length);
}

/** One recording's file, and the server's own replay of it. Its calls must not overlap. */
export class Recorder {
  readonly recording: Recording;
  readonly #file: string;
  #append: ((entry: Entry) => Promise<void>) | undefined;
  #game: LiveGame | undefined;

  private constructor(file: string, recording: Recording) {
    this.#file = file;
    this.recording = recording;
  }

  static async open(file: string): Promise<Recorder> {
    return new Recorder(file, await readRecording(file));
  }

  async play({ from, ...times }: Arrival, given: readonly Input[]): Promise<void> {
    const { recording } = this;
    const { controls, stepsPerSecond } = recording;
    if (given.some((input) => input.length !== controls.length))
      throw new InputError(`Each input needs ${controls.length} numbers: ${controls.join(', ')}.`);
    const fresh = unstored(recording.inputs, from, given);
    if (fresh.length === 0) return;
    if (recording.finished) throw new InputError('This play has ended. Begin another.');
    const game = this.#game ?? this.#replay();
    // Until the batch is stored, the game is ahead of the file.
    this.#game = undefined;
    const before = game.steps;
    const statuses: Status[] = [];
    for (const input of fresh) {
      if (game.over) break;
      game.step(input);
      if (game.over || game.steps % Math.round(stepsPerSecond / STATUSES_A_SECOND) === 0)
        statuses.push({ time: game.steps / stepsPerSecond, ...game.status() });
    }
    const known = recording.windows.length;
    const windows = game.windows.slice(known).map((values, index) => {
      const [start, end] = game.windowSpan(known + index);
      return { start, end: Math.min(end, game.steps / stepsPerSecond), values };
    });
    const inputs = fresh.slice(0, game.steps - before);
    const events = game.events.slice(recording.events.length);
    if (inputs.length > 0)
      await this.#store({ type: 'play', from: before, ...times, inputs, statuses, events, windows });
    this.#game = game;
    if (game.over) await this.end('finished');
  }

  async annotate({ from, ...times }: Arrival, given: readonly number[], feeling?: string): Promise<void> {
    const { trace, inputs, annotated } = this.recording;
    const values = unstored(trace, from, given);
    if (values.length === 0) return;
    if (annotated) throw new InputError('This play has been annotated. Play again to annotate again.');
    if (trace.length + values.length > inputs.length)
      throw new InputError(`The play has ${inputs.length} steps. Send one value for each, and no more.`);
    await this.end('finished');
    await this.#store({ type: 'trace', from: trace.length, ...times, values, feeling });
    if (trace.length === inputs.length) await this.end('annotated');
  }

  async end(type: 'finished' | 'annotated'): Promise<void> {
    this.#game = undefined;
    if (type === 'annotated') await this.end('finished');
    if (!this.recording[type]) await this.#store({ type, at: Date.now() });
  }

  #replay(): LiveGame {
    const game = liveGame(this.recording.level, this.recording.seed);
    for (const input of this.recording.inputs) game.step(input);
    return game;
  }

  async #store(entry: Entry): Promise<void> {
    this.#append ??= await openJournal<Entry>(this.#file, RECORDING_FORMAT, () => {});
    await this.#append(entry);
    takeEntry(this.recording, entry);
  }
}

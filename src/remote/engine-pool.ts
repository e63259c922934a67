import { InputError, messageOf, quote } from '../core/errors.ts';
import type { Outcome } from '../core/evaluator.ts';
import { Backlog, type Batch } from './backlog.ts';
import { assertSameOffer, type Offer, readHello, readOutcomes } from './engine-protocol.ts';
import { type Message, PROTOCOL_VERSION, parseMessage, typeOf } from './message.ts';
import type { Peer, Session } from './socket-server.ts';

interface PoolSettings {
  readonly timeout: number;
  readonly patience: number;
  notify(notice: string): void;
  onOffer(offer: Offer): void;
}

interface Engine {
  readonly peer: Peer;
  /** The largest batch that it takes. */
  capacity: number;
  batch?: Batch;
  timer?: NodeJS.Timeout;
}

const HELLO_SECONDS = 30;

/** Keeps the connected engines busy, with one batch each, and takes back the batches of those that fail. */
export class EnginePool {
  readonly #settings: PoolSettings;
  readonly #backlog = new Backlog();
  /** Those that have said hello, the longest unused first. */
  readonly #engines = new Set<Engine>();
  #offer: Offer | undefined;
  #largestBatch = Number.POSITIVE_INFINITY;
  #deserted: NodeJS.Timeout | undefined;
  #lastLoss = '';
  #stopped: { reason: unknown } | undefined;

  constructor(settings: PoolSettings) {
    this.#settings = settings;
  }

  evaluate(contents: readonly unknown[], seed: number): Promise<Outcome[]> {
    if (this.#stopped) return Promise.reject(this.#stopped.reason);
    const outcomes = this.#backlog.add(contents, seed);
    this.#dispatch();
    return outcomes;
  }

  stop(reason: unknown): void {
    this.#stopped ??= { reason };
    this.#backlog.rejectAll(reason);
    clearTimeout(this.#deserted);
    for (const engine of this.#engines) engine.peer.send({ type: 'bye' });
    this.#engines.clear();
  }

  attend(peer: Peer): Session {
    const engine: Engine = { peer, capacity: 0 };
    this.#after(engine, HELLO_SECONDS, () => peer.dismiss(`No hello came in ${HELLO_SECONDS} s.`));
    return { receive: (text) => this.#receive(engine, text), end: (cause) => this.#lose(engine, cause) };
  }

  /** An engine has one deadline at a time: for its hello, its answer or its pong. */
  #after(engine: Engine, seconds: number, expire: () => void): void {
    clearTimeout(engine.timer);
    // What arrived while this process was busy is read first.
    const timer = setTimeout(() => setImmediate(() => engine.timer === timer && expire()), seconds * 1000);
    engine.timer = timer;
  }

  /** Only idle engines are pinged: one that plays on its only thread cannot answer. */
  #rest(engine: Engine): void {
    engine.batch = undefined;
    this.#after(engine, this.#settings.timeout, () =>
      engine.peer.ping() ? this.#rest(engine) : engine.peer.dismiss('A ping went unanswered.'),
    );
  }

  #receive(engine: Engine, text: string): void {
    if (this.#stopped) return;
    const { batch, peer } = engine;
    try {
      const message = parseMessage(text);
      if (this.#engines.has(engine)) this.#answer(engine, message);
      else this.#greet(engine, message);
    } catch (error) {
      const message = messageOf(error);
      if (!this.#engines.has(engine)) {
        this.#settings.notify(`An engine was refused. ${message}`);
        peer.dismiss(message, { fatal: true });
      } else if (batch && text.includes(batch.id)) {
        // Found in the text, as an answer with a NaN cannot be parsed.
        peer.send({ type: 'error', id: batch.id, message });
        this.#takeBack(engine, message);
      } else peer.send({ type: 'error', message });
    }
    this.#dispatch();
  }

  #greet(engine: Engine, message: Message): void {
    if (message.type !== 'hello') throw new InputError('The first message must have the type "hello".');
    const { offer, batch } = readHello(message);
    this.#offer ??= offer;
    assertSameOffer(this.#offer, offer);
    engine.capacity = batch;
    this.#engines.add(engine);
    this.#rest(engine);
    engine.peer.send({ type: 'welcome', version: PROTOCOL_VERSION, timeout: this.#settings.timeout });
    this.#settings.notify(`An engine joined (${this.#engines.size} connected).`);
    this.#settings.onOffer(offer);
  }

  #answer(engine: Engine, message: Message): void {
    const type = typeOf(message, ['result', 'error']);
    const { batch } = engine;
    if (typeof message.id !== 'string') throw new InputError('An answer needs the "id" of its batch.');
    // Late or repeated: those designs have their outcome, or are out again under another id.
    if (message.id !== batch?.id) return;
    if (type === 'error') this.#takeBack(engine, `The engine said ${quote(message.message)}.`);
    else {
      batch.finish(readOutcomes(message, batch.contents.length, this.#offer as Offer));
      this.#rest(engine);
    }
  }

  #takeBack(engine: Engine, cause: string): void {
    this.#settings.notify(`An engine failed a batch. ${cause}`);
    engine.batch?.fail(cause);
    this.#rest(engine);
  }

  #lose(engine: Engine, cause: string): void {
    clearTimeout(engine.timer);
    engine.timer = undefined;
    if (!this.#engines.delete(engine)) return;
    this.#lastLoss = cause;
    const left = this.#engines.size;
    const waiting = left === 0 ? ` Waiting up to ${this.#settings.patience} s for one to connect.` : '';
    this.#settings.notify(`An engine left (${left} connected). ${cause}${waiting}`);
    engine.batch?.fail(cause);
    this.#dispatch();
  }

  #dispatch(): void {
    for (const engine of [...this.#engines]) {
      if (engine.batch) continue;
      const batch = this.#backlog.take(Math.min(engine.capacity, this.#largestBatch), this.#engines.size);
      if (!batch) break;
      this.#hand(engine, batch);
    }
    this.#watchForDesertion();
  }

  #hand(engine: Engine, batch: Batch): void {
    const { id, seed, contents } = batch;
    const { timeout } = this.#settings;
    engine.batch = batch;
    this.#engines.delete(engine);
    this.#engines.add(engine);
    this.#after(engine, timeout, () => {
      // The batch may just have been too large for the time allowed.
      if (contents.length > 1) this.#largestBatch = Math.min(this.#largestBatch, contents.length >> 1);
      engine.peer.dismiss(`No answer came in ${timeout} s; --engine-timeout allows more.`, { id });
    });
    engine.peer.send({ type: 'evaluate', id, seed, contents });
  }

  #watchForDesertion(): void {
    if (this.#engines.size > 0 || this.#backlog.isEmpty) {
      clearTimeout(this.#deserted);
      this.#deserted = undefined;
      return;
    }
    const { patience } = this.#settings;
    this.#deserted ??= setTimeout(() => {
      this.#deserted = undefined;
      const message = `No engine has been connected for ${patience} s. The last one left: ${this.#lastLoss}`;
      this.#backlog.rejectAll(new Error(message));
    }, patience * 1000);
  }
}

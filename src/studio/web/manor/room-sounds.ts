import { type Playthrough, roomGains } from '../../../play/scenery.ts';
import { ask, persist, type ResultOf } from '../server.ts';
import type { SoundCondition } from '../stage.ts';

const VOLUME = 0.7;
const GLIDE_SECONDS = 0.06;

/** The rooms' loops, mixed by where the player stands. A room's sound is fetched when it is one door away. */
export class RoomSounds {
  /** Settles when the first room can be heard, or has failed. */
  readonly ready: Promise<void>;
  /** Why there is no sound, if something went wrong. */
  fault = '';
  readonly #game: Playthrough;
  readonly #audio = new AudioContext();
  readonly #voices = new Map<
    number,
    { gain: GainNode; source: AudioBufferSourceNode; loaded: Promise<void> }
  >();
  #score: ResultOf<'sound.rooms'> | undefined;
  #room: number | undefined;
  #closed = false;

  constructor(game: Playthrough, condition: SoundCondition, seed: number) {
    this.#game = game;
    this.setPaused(true);
    this.ready = this.#load(async () => {
      this.#score = await ask('sound.rooms', { manor: game.house.manor, condition, seed });
      this.mix();
      await this.#voices.get(game.player.room)?.loaded;
    });
  }

  mix(): void {
    if (!this.#score || this.#closed) return;
    const { player } = this.#game;
    if (player.room !== this.#room) this.#enter(player.room, this.#score.rooms);
    const gains = roomGains(player, this.#score.openings, this.#score.mixing);
    for (const [room, { gain }] of this.#voices)
      gain.gain.setTargetAtTime(VOLUME * (gains.get(room) ?? 0), this.#audio.currentTime, GLIDE_SECONDS);
  }

  setPaused(paused: boolean): void {
    // Closing the context rejects a change that is still waiting.
    if (!this.#closed) (paused ? this.#audio.suspend() : this.#audio.resume()).catch(() => {});
  }

  dispose(): void {
    if (!this.#closed) void this.#audio.close();
    this.#closed = true;
    this.#voices.clear();
  }

  /** Keeps only the voices of this room, its neighbours and the start, so that a huge manor costs no more. */
  #enter(entered: number, rooms: ResultOf<'sound.rooms'>['rooms']): void {
    const { nextRooms, manor } = this.#game.house;
    const near = new Set([entered, ...(nextRooms[entered] ?? []), manor.start]);
    this.#room = entered;
    for (const [room, { gain, source }] of this.#voices) {
      if (near.has(room)) continue;
      gain.gain.setTargetAtTime(0, this.#audio.currentTime, GLIDE_SECONDS);
      source.onended = () => gain.disconnect();
      // A source has a buffer once it has started, and cannot be stopped before.
      if (!source.buffer) gain.disconnect();
      else source.stop(this.#audio.currentTime + 5 * GLIDE_SECONDS);
      this.#voices.delete(room);
    }
    for (const { room, rank } of rooms) {
      if (!near.has(room) || this.#voices.has(room)) continue;
      const gain = new GainNode(this.#audio, { gain: 0 });
      const source = new AudioBufferSourceNode(this.#audio, { loop: true });
      source.connect(gain).connect(this.#audio.destination);
      const loaded = this.#load(async () => {
        const { wav } = await ask('sound.loop', { rank });
        const bytes = await (await fetch(`data:audio/wav;base64,${wav}`)).arrayBuffer();
        source.buffer = await this.#audio.decodeAudioData(bytes);
        if (this.#voices.get(room)?.source === source) source.start();
      });
      this.#voices.set(room, { gain, source, loaded });
    }
  }

  async #load(load: () => Promise<void>): Promise<void> {
    try {
      await persist(async () => this.#closed || load());
    } catch (error) {
      this.fault = `No sound: ${(error as Error).message}`;
    }
  }
}

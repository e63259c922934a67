import type { Random } from '../../core/random.ts';
import { type LoopBuffer, waveOf } from './loop-buffer.ts';

interface Playing {
  readonly hz: number;
  /** From 0, uneasy calm, to 1, panic. */
  readonly tension: number;
  readonly random: Random;
}

export interface Instrument {
  readonly name: string;
  /** The octave of its calmer sounds. The tenser ones are an octave higher. */
  readonly octave: number;
  /** The least and the most tension that it plays. */
  readonly range: readonly [number, number];
  play(loop: LoopBuffer, playing: Playing): void;
}

/** In semitones, from open fifths through minor and diminished chords to a cluster. */
const CHORDS = [
  [0, 7, 12],
  [0, 7, 15],
  [0, 3, 6],
  [0, 1, 6, 11],
  [0, 1, 2, 6, 13],
];
/** The first three formants of "oo", "oh" and "ah", in Hz. */
const VOWELS = [
  [320, 800, 2500],
  [480, 880, 2700],
  [780, 1200, 2900],
];
const BELL_PARTIALS = [0.5, 1, 1.19, 1.5, 2, 2.67, 4.07, 5.43];

const byTension = <T>(choices: readonly T[], tension: number): T =>
  choices[Math.min(choices.length - 1, Math.floor(tension * choices.length))];

const chordOf = ({ hz, tension }: Playing): number[] =>
  byTension(CHORDS, tension).map((semitones) => hz * 2 ** (semitones / 12));

function strings(loop: LoopBuffer, playing: Playing): void {
  const { tension, random } = playing;
  const wave = waveOf(2 * playing.hz, (harmonic) => harmonic ** (0.8 * tension - 1.5));
  for (const hz of chordOf(playing)) {
    for (const side of [-1, 1]) {
      const bowing = loop.swell(tension > 0.6 ? 7 + 4 * random.next() : 0.3, 0.6);
      loop.tone(wave, hz * (1 + side * 0.006 * tension), bowing, 0.004, 4.5 + 2 * random.next());
    }
  }
}

function choir(loop: LoopBuffer, playing: Playing): void {
  const { tension, random } = playing;
  const formants = byTension(VOWELS, tension);
  for (const hz of chordOf(playing)) {
    const wave = waveOf(hz, (harmonic) =>
      formants.reduce((sum, at, rank) => sum + 0.6 ** rank / (1 + ((harmonic * hz - at) / 110) ** 2), 0),
    );
    for (const detune of [0.997, 1.003])
      loop.tone(wave, hz * detune, loop.swell(0.2, 0.7), 0.005 + 0.012 * tension, 5 + random.next());
  }
}

function organ(loop: LoopBuffer, playing: Playing): void {
  const stops = [1, 2, 3, 4, 6, 8, 12, 16, 24, 32];
  const wave = waveOf(2 * playing.hz, (harmonic) =>
    stops.includes(harmonic) ? harmonic ** (playing.tension - 1.2) : 0,
  );
  for (const hz of [playing.hz / 2, ...chordOf(playing)]) loop.tone(wave, hz, loop.swell(0.2, 0.4));
}

function bells(loop: LoopBuffer, playing: Playing): void {
  const chord = chordOf(playing);
  chord.forEach((hz, turn) => {
    const place = (turn + 0.1 + 0.4 * playing.random.next()) / chord.length;
    for (const ratio of BELL_PARTIALS)
      loop.strike(place, hz * ratio, 1 / (1 + Math.abs(ratio - 1)), 6 / Math.sqrt(ratio + 0.5));
  });
}

function metal(loop: LoopBuffer, { hz, tension, random }: Playing): void {
  const hits = 2 + Math.round(2 * tension);
  for (let hit = 0; hit < hits; hit++) {
    const place = (hit + 0.1 + 0.6 * random.next()) / hits;
    for (let mode = 0; mode < 14; mode++)
      loop.strike(place, hz * (1 + mode ** 1.3 * (0.6 + 0.3 * random.next())), 1, 1 + 2.5 * random.next());
  }
  const scrape = loop.swell(0.4, 0.2);
  loop.noise((place) => 9 * hz * scrape(place), 25, loop.swell(0.3, 1));
}

function wind(loop: LoopBuffer, { hz, tension }: Playing): void {
  const [gust, flurry] = [loop.swell(0.2, 0.5), loop.swell(0.5 + tension, 0.3)];
  loop.noise((place) => 2 * hz * gust(place) * flurry(place), 1.5, gust);
  loop.noise((place) => hz * (1.15 + flurry(place)), 30, loop.swell(0.3, 0.8));
}

function heartbeat(loop: LoopBuffer, playing: Playing): void {
  const { hz, tension } = playing;
  const beats = Math.round((loop.seconds * (48 + 110 * tension)) / 60);
  for (let beat = 0; beat < beats; beat++) {
    for (const ratio of [1, 1.6, 2.7]) {
      loop.strike((beat + 0.1) / beats, hz * ratio, 1 / ratio, 0.35);
      loop.strike((beat + 0.4) / beats, 1.2 * hz * ratio, 0.6 / ratio, 0.25);
    }
  }
  const ringing = waveOf(hz, (harmonic) => (harmonic === 8 ? 0.02 + 0.12 * tension : 0));
  for (const note of chordOf(playing)) loop.tone(ringing, note, loop.swell(0.2, 0.8));
}

function whispers(loop: LoopBuffer, { hz, tension, random }: Playing): void {
  for (const formant of [2 * hz, 5 * hz]) {
    const [mouth, phrase] = [loop.swell(1.5 + random.next(), 0.4), loop.swell(0.5, 0.8)];
    const syllable = loop.swell(2.5 + 3 * tension + random.next(), 0.9);
    loop.noise(
      (place) => formant * mouth(place),
      6,
      (place) => phrase(place) * syllable(place) ** 2,
    );
  }
}

export const INSTRUMENTS: readonly Instrument[] = [
  { name: 'strings', octave: 3, range: [0.15, 1], play: strings },
  { name: 'choir', octave: 3, range: [0.1, 0.92], play: choir },
  { name: 'organ', octave: 2, range: [0.05, 0.95], play: organ },
  { name: 'bells', octave: 3, range: [0.03, 0.82], play: bells },
  { name: 'metal', octave: 2, range: [0.3, 0.98], play: metal },
  { name: 'wind', octave: 3, range: [0, 0.68], play: wind },
  { name: 'heartbeat', octave: 1, range: [0.02, 0.63], play: heartbeat },
  { name: 'whispers', octave: 3, range: [0.22, 0.85], play: whispers },
];

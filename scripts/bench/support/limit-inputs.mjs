// Writes inputs of a given size into the current folder. Each function gives the name of what it wrote.
import { appendFileSync, mkdirSync, truncateSync, writeFileSync } from 'node:fs';

const LINES_AT_ONCE = 1000;

export const range = (count, item) => Array.from({ length: count }, (_, at) => item(at));

/** Seven characters that vary without a short period, from 0 to 1. */
export const noise = (at) => `0.${10_000 + ((((at * at) % 89_989) * 7919 + at) % 89_989)}`;

export function text(file, contents) {
  writeFileSync(file, contents);
  return file;
}

export function lines(file, head, count, line, tail = '') {
  writeFileSync(file, head);
  for (let from = 0; from < count; from += LINES_AT_ONCE)
    appendFileSync(file, range(Math.min(LINES_AT_ONCE, count - from), (at) => line(from + at)).join(''));
  appendFileSync(file, tail);
  return file;
}

/** Zeros follow `head`, and take no room on the disk. */
export function sparse(file, bytes, head = '') {
  writeFileSync(file, head);
  truncateSync(file, bytes);
  return file;
}

export function corpus(rows, features, rowsEach = 1000) {
  const values = range(9973 + features, noise);
  const head = `player,time_s,arousal,${range(features, (at) => `f${at}`)}\n`;
  return lines('corpus.csv', head, rows, (row) => {
    const first = (row * 101) % 9973;
    const place = `p${Math.floor(row / rowsEach)},${3 * (row % rowsEach)}`;
    return `${place},${noise(row)},${values.slice(first, first + features)}\n`;
  });
}

export function silence(seconds, channels, rate = 8000) {
  const head = Buffer.alloc(44);
  const bytes = seconds * rate * channels * 2;
  head.write('RIFF....WAVEfmt ');
  head.write('data', 36);
  for (const [at, value] of Object.entries({ 4: bytes + 36, 16: 16, 24: rate, 40: bytes }))
    head.writeUInt32LE(value, Number(at));
  for (const [at, value] of Object.entries({ 20: 1, 22: channels, 32: 2 * channels, 34: 16 }))
    head.writeUInt16LE(value, Number(at));
  return sparse('sound.wav', 44 + bytes, head);
}

export function judgedSounds(pairs, sounds, features) {
  const row = (at) => `s${at},${range(features, (column) => noise(at * features + column))}\n`;
  lines('features.csv', `id,${range(features, (at) => `f${at}`)}\n`, sounds, row);
  lines('tension.csv', 'preferred,other\n', pairs, (at) => {
    const pair = [at % sounds, (at + 1 + ((at * 7 + Math.floor(at / sounds)) % (sounds - 1))) % sounds];
    // The first feature decides, but for one answer in five.
    const isKept = noise(pair[0] * features) > noise(pair[1] * features) === at % 5 > 0;
    return `${(isKept ? pair : pair.reverse()).map((sound) => `s${sound}`)}\n`;
  });
  return ['.', '--features', 'features.csv'];
}

/** With a response every 9 s. */
export function skin(samples, rate, file = 'eda.csv') {
  return lines(file, 'time_s,eda\n', samples, (at) => {
    const time = at / rate;
    const response = Math.exp(-(time % 9) / 2) - Math.exp(-(time % 9) / 0.75);
    return `${time},${(3 + Math.sin(time / 500) + 0.5 * response + 0.003 * noise(at)).toFixed(6)}\n`;
  });
}

/** All plays share three files. */
export function study(plays, seconds) {
  mkdirSync('study');
  skin(4 * seconds, 4, 'study/eda.csv');
  const room = (at) => `${10 * at},room,${at},${3 * noise(at)}\n`;
  lines('study/events.csv', 'time,event,room,intended\n', Math.floor(seconds / 10), room);
  lines('study/annotation.csv', 'time,value\n', seconds + 1, (at) => `${at},${noise(at)}\n`);
  const play = (at) => `p${Math.floor(at / 10)},l${at % 10},0,${seconds},eda.csv,events.csv,annotation.csv\n`;
  lines('study/sessions.csv', 'participant,level,start,end,eda,events,annotation\n', plays, play);
  return 'study';
}

export function protocol(plays) {
  mkdirSync('studies');
  text('level.json', '{"pieces":["straight","straight","left","straight"]}');
  const levels = range(plays, (at) => ({ name: `level ${at}`, file: 'level.json' }));
  return text('studies/pilot.json', JSON.stringify({ consent: 'The play is stored.', levels }));
}

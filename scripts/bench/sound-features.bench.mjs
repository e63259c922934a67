import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { encodeWav } from '../../dist/audio/wav.js';
import { printTable } from './support/measure.mjs';
import { measureProcess } from './support/process.mjs';

const EXTRACT = `
  import { soundFeatures } from ${JSON.stringify(import.meta.resolve('../../dist/api/sound-features.js'))};
  const { features } = await soundFeatures({ path: process.argv[1] });
  if (!(features.F0_sma_amean > 0)) throw new Error('The sawtooth has no pitch.');
  const { user, system } = process.cpuUsage();
  console.log((user + system) / 1e6);`;

/** A 16-bit stereo sawtooth. Every frame is voiced, which is the slowest case. */
function generate(file, seconds, rate) {
  const samples = Float32Array.from({ length: 2 * rate }, (_, at) => ((((at >> 1) * 210) / rate) % 1) - 0.5);
  const bytes = encodeWav({ rate: 2 * rate, samples });
  const [header, second] = [Buffer.from(bytes.subarray(0, 44)), bytes.subarray(44)];
  header.writeUInt32LE(36 + seconds * second.length, 4);
  header.writeUInt16LE(2, 22);
  header.writeUInt32LE(rate, 24);
  header.writeUInt16LE(4, 32);
  header.writeUInt32LE(seconds * second.length, 40);
  writeFileSync(file, header);
  for (let done = 0; done < seconds; done++) appendFileSync(file, second);
  return file;
}

const folder = mkdtempSync(join(tmpdir(), 'edrl-bench-'));

function measure(seconds, rate) {
  const run = measureProcess([
    '--input-type=module',
    '-e',
    EXTRACT,
    generate(join(folder, 'saw.wav'), seconds, rate),
  ]);
  const cpu = Number(run.stdout);
  return { cpu, speed: seconds / cpu, megabytes: run.megabytes };
}

try {
  const [tenth, hour, resampled] = [measure(360, 44_100), measure(3600, 44_100), measure(360, 48_000)];
  const speed = { unit: 'x real time', atLeast: 100 };
  printTable([
    { figure: 'features of an hour, 44.1 kHz', ...speed, value: hour.speed },
    {
      figure: 'its growth',
      unit: 's',
      value: hour.cpu,
      peer: 'a tenth of it',
      peerValue: tenth.cpu,
      atMost: 12,
    },
    { figure: 'its peak memory', unit: 'MB', value: hour.megabytes, atMost: 500 },
    { figure: 'features of 6 minutes, 48 kHz', ...speed, value: resampled.speed },
  ]);
} finally {
  rmSync(folder, { recursive: true });
}

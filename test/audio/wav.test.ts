import { truncateSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import wavefile from 'wavefile';
import { encodeWav, readWav } from '../../src/audio/wav.ts';
import { scratchFile } from '../support/scratch.ts';

const wave = Array.from({ length: 800 }, (_, at) => 0.6 * Math.sin(at / 7));
const plain = () => Buffer.from(encodeWav({ rate: 8000, samples: Float32Array.from(wave) }));
const read = (bytes, notify?) => readWav(scratchFile('a.wav', bytes), notify);

function expectWave({ samples }, tolerance, gain = 1) {
  expect(samples).toHaveLength(wave.length);
  expect(Math.max(...wave.map((value, at) => Math.abs(gain * value - samples[at])))).toBeLessThan(tolerance);
}

function written(depth, channels = 1, container = 'RIFF') {
  const scale = depth === '32f' || depth === '64' ? 0 : 2 ** (Number(depth) - 1) - 1;
  const first = wave.map((value) => (scale ? Math.round(value * scale) : value));
  const all = Array.from({ length: channels }, (_, channel) =>
    first.map((value) => (channel ? 0 : value) + (depth === '8' ? 128 : 0)),
  );
  const file = new wavefile.WaveFile();
  file.fromScratch(channels, 8000, depth, all, { container });
  return file;
}

describe('readWav', () => {
  it.each(['8', '16', '24', '32', '32f', '64'])('mixes depth %s as wavefile writes it', async (depth) => {
    for (const [channels, container] of [
      [1, 'RIFF'],
      [2, 'RIFX'],
      [6, 'RIFF'],
    ] as const)
      expectWave(
        await read(written(depth, channels, container).toBuffer()),
        depth === '8' ? 5e-3 : 2e-5,
        1 / channels,
      );
  });

  it.each(['toALaw', 'toMuLaw'])('expands %s', async (compand) => {
    const file = written('16');
    file[compand]();
    expectWave(await read(file.toBuffer()), 0.02);
  });

  it('reads 24 bits in the upper three of four bytes, and refuses them in the lower', async () => {
    const padded = (shift) => {
      const samples = Int32Array.from(wave, (value) => Math.round(value * 0x7fffff) << shift);
      const bytes = Buffer.concat([plain().subarray(0, 44), Buffer.from(samples.buffer)]);
      bytes.writeUInt16LE(4, 32);
      bytes.writeUInt16LE(24, 34);
      bytes.writeUInt32LE(samples.byteLength, 40);
      return bytes;
    };
    expectWave(await read(padded(8)), 2e-5);
    await expect(read(padded(0))).rejects.toThrow(/S24_3LE/);
  });

  it.each([0, 0xffffffff])('reads to the end when the size is %d', async (size) => {
    const bytes = plain();
    bytes.writeUInt32LE(size, 40);
    expectWave(await read(bytes), 2e-5);
  });

  it.each(['abc\0', 'abc'])('skips an odd chunk holding %j', async (body) => {
    const parts = [plain().subarray(0, 36), Buffer.from(`note\x03\0\0\0${body}`), plain().subarray(36)];
    expectWave(await read(Buffer.concat(parts)), 2e-5);
  });

  it('gives what a truncated file holds, with a notice', async () => {
    const notices = [];
    const { samples } = await read(plain().subarray(0, 845), (notice) => notices.push(notice));
    expect(samples).toHaveLength(400);
    expect(notices).toEqual([expect.stringMatching(/cut short.*0.05 s.*0.10 s/)]);
  });

  it.each([
    ['ID3\x04', 'MP3'],
    ['\xff\xfb\x90', 'MP3'],
    ['OggS', 'Ogg'],
    ['fLaC', 'FLAC'],
    ['\0\0\0 ftypM4A ', 'M4A'],
    ['FORM\0\0\0\0AIFF', 'AIFF'],
    ['hello', 'not a WAV'],
  ])('names the format of %j', (start, name) =>
    expect(read(Buffer.from(start, 'latin1'))).rejects.toThrow(new RegExp(`${name}.*ffmpeg`)),
  );

  it('refuses a file too long to hold', async () => {
    const file = scratchFile('long.wav', plain().fill(0xff, 40, 44));
    truncateSync(file, 130e6);
    await expect(readWav(file)).rejects.toThrow(/limit at 8000 Hz is 125.0/);
  });

  it('answers any damaged header with finite samples or an InputError', () =>
    fc.assert(
      fc.asyncProperty(fc.nat(43), fc.nat(255), fc.nat(90), async (at, byte, length) => {
        const sound = read(
          plain()
            .fill(byte, at, at + 1)
            .subarray(0, length),
        );
        expect(
          await sound.then(
            ({ samples }) => samples.every(Number.isFinite),
            (error) => error.name === 'InputError',
          ),
        ).toBe(true);
      }),
      { seed: 1, numRuns: 200 },
    ));
});

describe('encodeWav', () => {
  it.each([
    [16, [0, 32767, -32767]],
    [8, [128, 255, 1]],
  ] as const)('clips %d bits, which wavefile reads', (bits, expected) => {
    const file = new wavefile.WaveFile(encodeWav({ rate: 22050, samples: Float32Array.of(0, 1, -3) }, bits));
    expect(file.fmt).toMatchObject({ sampleRate: 22050, numChannels: 1, bitsPerSample: bits });
    expect([...file.getSamples()].slice(0, 3)).toEqual(expected);
  });
});

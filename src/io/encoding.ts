import { isAscii, isUtf8 } from 'node:buffer';
import { InputError, quote } from '../core/errors.ts';
import type { Notify } from '../core/notices.ts';

const SAVE_AS_CSV = 'Save the sheet as CSV.';
const SIGNATURES: readonly [start: string, advice: string][] = [
  ['504b0304', `an Excel workbook (.xlsx) or another zip archive. ${SAVE_AS_CSV}`],
  ['d0cf11e0', `an Excel workbook (.xls) or another Office file. ${SAVE_AS_CSV}`],
  ['1f8b', 'compressed with gzip. Unpack it first.'],
  ['255044462d', 'a PDF document. Export the data as CSV or JSON.'],
  ['7b5c727466', 'rich text (RTF). Save it as plain text.'],
];
const BYTE_ORDER_MARKS: readonly [start: string, encoding: string][] = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];

/** UTF-16 or UTF-32, if the file's first bytes show it. Refuses binary files. */
export function wideEncoding(file: string, head: Buffer): string | undefined {
  const start = head.toString('hex', 0, 8);
  const signature = SIGNATURES.find(([bytes]) => start.startsWith(bytes));
  if (signature) throw new InputError(`${file} is ${signature[1]}`);
  const marked = BYTE_ORDER_MARKS.find(([bytes]) => start.startsWith(bytes));
  if (marked) return marked[1];

  // Unmarked UTF-16 has a zero beside every ASCII character, always on the same side.
  const sample = head.subarray(0, 1024);
  const zeros = [0, 0];
  sample.forEach((byte, index) => {
    if (byte === 0) zeros[index % 2]++;
  });
  if (zeros[1] > sample.length / 4 && zeros[0] <= zeros[1] / 20) return 'utf-16le';
  if (zeros[0] > sample.length / 4 && zeros[1] <= zeros[0] / 20) return 'utf-16be';
  if (sample.some((byte) => byte < 9)) {
    throw new InputError(`${file} is a binary file, not text. Export the data as CSV or JSON.`);
  }
  return undefined;
}

/** Decodes blocks of whole lines. The first block beyond ASCII settles UTF-8 or a code page. */
export function narrowDecoder(file: string, notify: Notify): (block: Buffer) => Promise<string> {
  let sawUtf8 = false;
  let legacy: ((block: Buffer) => string) | undefined;
  return async (block) => {
    if (legacy) return legacy(block);
    if (isAscii(block)) return block.toString('latin1');
    if (isUtf8(block)) {
      sawUtf8 = true;
      return block.toString('utf8');
    }
    if (sawUtf8 || isMostlyUtf8(block)) {
      throw new InputError(`${file} mixes UTF-8 with another encoding. Save all of it as UTF-8.`);
    }
    const { default: iconv } = await import('iconv-lite');
    const encoding = await guessCodePage(block, iconv.encodingExists);
    legacy = (bytes) => iconv.decode(bytes, encoding);
    const text = legacy(block);
    const example = /\w{0,20}\P{ASCII}[^\n\r\t,;"]{0,20}/u.exec(text)?.[0];
    notify(
      `${file} is not UTF-8, so its encoding was guessed: ${encoding}, which gives ${quote(example)}. If that is wrong, save the file as UTF-8.`,
    );
    return text;
  };
}

/** Text in a code page forms valid UTF-8 only now and then, by chance. */
function isMostlyUtf8(block: Buffer): boolean {
  const beyondAscii = block.toString('utf8').replace(/\p{ASCII}+/gu, '');
  const valid = beyondAscii.replaceAll('\ufffd', '').length;
  return beyondAscii.startsWith('\ufeff') || valid > 0.75 * beyondAscii.length;
}

async function guessCodePage(block: Buffer, isKnown: (name: string) => boolean): Promise<string> {
  // Digits drown the detector's evidence, so it sees only the words beyond ASCII.
  const words = block
    .toString('latin1', 0, 2 ** 20)
    .split(/[\s,;"]+/)
    .filter((word) => /[\x80-\xff]/.test(word))
    .join(' ');
  let encoding = 'windows-1252';
  // Western text has lone accents; other scripts have runs of high bytes.
  if (/[\x80-\xff]{3}/.test(words)) {
    const { analyse } = await import('chardet');
    const guess = analyse(Buffer.from(words, 'latin1')).find(
      ({ name }) => !/^(UTF|ASCII)/.test(name) && isKnown(name),
    );
    if (guess && guess.name !== 'ISO-8859-1') encoding = guess.name;
  }
  return encoding;
}

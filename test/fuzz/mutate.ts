const NUMBERS = [0, -1, 0.5, 1e-320, 255, 65_536, 2 ** 31, 2 ** 53, 1e308, -1e308];
const KEYS = ['__proto__', 'constructor', 'toString', 'length', ''];
const VALUES = [
  ...NUMBERS,
  ...KEYS,
  ...[null, true, '1', 'NaN', 'x'.repeat(3000), [], [[]], [null], {}, { toString: 1 }, { length: 1e9 }],
];
const WORDS = [
  ...NUMBERS.map(String),
  ...KEYS,
  ...['NaN', 'Infinity', '1e999', '0x10', '9'.repeat(400), '1,5', 'null', '{toString: 1}', '*a', '&a'],
  ...'"\',;:=+-.#[]{}\n\r\t\0 é😀\ufeff',
];

export const pick = (random, items) => items[random.int(items.length)];

/** Makes one to three changes, most often one. */
const repeated = (change) => (random, valid) =>
  Array.from({ length: pick(random, [1, 1, 2, 3]) }).reduce((value) => change(random, value), valid);

/** Drops, swaps, repeats, replaces or cuts off items. */
function changeList(random, items, replacement) {
  const [at, other] = [random.int(items.length || 1), random.int(items.length || 1)];
  if (items.length === 0) return [replacement];
  return pick(random, [
    () => items.toSpliced(at, 1),
    () => items.with(at, items[other]).with(other, items[at]),
    () => items.toSpliced(at, 0, ...Array(pick(random, [1, 2, 40])).fill(items[at])),
    () => items.slice(0, at),
    () => items.with(at, replacement),
    () => items.with(at, replacement),
  ])();
}

function changeJson(random, value) {
  const odd = pick(random, VALUES);
  if (typeof value === 'number' && random.next() < 0.6)
    return pick(random, [...NUMBERS, value + 1, value - 1]);
  if (typeof value !== 'object' || value === null || random.next() < 0.05) return odd;
  const entries = Object.entries(value);
  if (entries.length > 0 && random.next() < 0.8) {
    const entry = pick(random, entries);
    entry[1] = changeJson(random, entry[1]);
    return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
  }
  if (Array.isArray(value)) return changeList(random, value, odd);
  const stranger = [pick(random, KEYS), pick(random, [odd, { polluted: true }])];
  return Object.fromEntries(random.int(2) ? [...entries, stranger] : changeList(random, entries, stranger));
}

export const mutateJson = repeated(changeJson);

export const mutateText = repeated((random, text) => {
  const parts = text.match(random.int(4) ? /[\w.]+|[^\w.]/gu : /[^\n]*\n|[^\n]+/g) ?? [];
  return changeList(random, parts, pick(random, WORDS)).join('');
});

export const mutateBytes = repeated((random, bytes) => {
  const byte = pick(random, [0, 1, 3, 127, 128, 255, random.int(256)]);
  if (random.int(2)) return Buffer.from(changeList(random, [...bytes], byte));
  // Most of a binary format's decisions lie in its header.
  const at = random.int(Math.min(bytes.length, 48) || 1);
  return Buffer.from(bytes).fill(byte, at, Math.min(bytes.length, at + pick(random, [1, 2, 4])));
});

/** A JSON file, damaged in its structure or, less often, its syntax. */
export const mutateJsonText = (random, text) =>
  random.int(5) ? JSON.stringify(mutateJson(random, JSON.parse(text))) : mutateText(random, text);

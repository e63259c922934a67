import { InputError, quote } from '../../core/errors.ts';
import { AESTHETIC_NAMES, AESTHETICS, type Aesthetic, type Wish } from './aesthetics.ts';

export const MAX_SENTENCE_LENGTH = 1000;

const CHOICES = `Choose from: ${AESTHETIC_NAMES}.`;
// Last first, so that "rising and falling" is tried before "rising".
const BY_PRIORITY = AESTHETICS.toReversed();
const AESTHETIC = new RegExp(
  `(?<!\\S)(?:${BY_PRIORITY.map(({ words }) => `(${words})`).join('|')})(?!\\S)`,
  'g',
);
const CONNECTOR = /(?<!\S)(?:and|or|but|plus|,)(?!\S)/;
const FILLER = new Set(
  `i id im we wed want would like need give make create me us please thanks thank you hi hello ok a an the
  some my our this that it is be should has have with for of in to at both either also too maybe perhaps
  tension experience level game manor track racetrack end ending , and or but plus`.split(/\s+/),
);
const UNSUPPORTED: readonly (readonly [RegExp, string])[] = [
  [
    /\b(?:no|not|non|none|nothing|never|neither|nor|without|cannot|(?:do|does|did|is|ca|wo|should|would|must)nt|avoid\w*|except|exclud\w+|instead|rather|lack\w*|free|zero|minus|less|hate|dislike)\b/,
    'a frame cannot rule an aesthetic out. Name only those that you want.',
  ],
  [
    /\b(?:then|followed|before|after|afterwards)\b/,
    'a frame cannot put aesthetics in order. Join them with "and", or draw the curve as numbers such as 0,3,1.',
  ],
  [
    /\b(?:\d+|two|three|four|five|twice)\b/,
    'a sentence takes no counts. Leave it out, and set the number of rooms as an option.',
  ],
];

/** Lower-case words without accents, and a comma for each pause. */
function plainWords(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}'’]/gu, '')
    .replace(/\band\/or\b/g, 'or')
    .replace(/[&+]/g, ' and ')
    .replace(/[,;.!?]/g, ' , ')
    .replace(/[^\p{L}\p{N},]+/gu, ' ')
    .trim();
}

const onlyFiller = (words: string): boolean => words.split(' ').every((word) => !word || FILLER.has(word));
const namesAesthetic = (words: string): boolean => words.search(AESTHETIC) >= 0;

/** Whether the text asks for an aesthetic. One word with more in it, like `cliffhanger_v2`, is a name. */
export function isSentence(text: string): boolean {
  const words = plainWords(text);
  return namesAesthetic(words) && (/\s/.test(text) || onlyFiller(words.replace(AESTHETIC, '')));
}

export function readSentence(sentence: string): Wish {
  if (sentence.length > MAX_SENTENCE_LENGTH) {
    throw new InputError(`The sentence is over the limit of ${MAX_SENTENCE_LENGTH} characters. Shorten it.`);
  }
  const refusal = (fault: string): InputError => new InputError(`The sentence ${quote(sentence)} ${fault}`);
  const words = plainWords(sentence);
  if (!namesAesthetic(words)) throw refusal(`names no known aesthetic. ${CHOICES}`);
  for (const [pattern, reason] of UNSUPPORTED) {
    const word = pattern.exec(words)?.[0];
    if (word) throw refusal(`says ${quote(word)}, but ${reason}`);
  }

  const found = new Set<Aesthetic>();
  const marked = words.replace(AESTHETIC, (_, ...groups: unknown[]) => {
    found.add(BY_PRIORITY[groups.findIndex(Boolean)]);
    return '#';
  });
  // A misspelt aesthetic beside a known one must not be dropped in silence.
  const stray = marked.split(CONNECTOR).find((part) => !part.includes('#') && !onlyFiller(part));
  if (stray) throw refusal(`has a part with no known aesthetic: ${quote(stray.trim())}. ${CHOICES}`);

  // A bare comma takes the operator of its list; any other join, such as "with", means "and".
  const joins = marked.split('#').slice(1, -1);
  const isOr = (join: string): boolean => /\bor\b/.test(join);
  const isAnd = (join: string): boolean =>
    !isOr(join) && (/\b(?:and|but|plus|with)\b/.test(join) || !join.includes(','));
  const either = found.size > 1 && joins.some(isOr);
  if (either && joins.some(isAnd)) {
    throw refusal('mixes "and" with "or", which reads in two ways. Join all aesthetics with the same word.');
  }
  return { aesthetics: [...found], operator: either ? 'or' : 'and' };
}

export function writeSentence({ aesthetics, operator }: Wish): string {
  const phrases = aesthetics.map(({ phrase }) => phrase);
  const last = phrases.pop();
  const both = phrases.length === 1 && operator === 'and' ? 'both ' : '';
  const list = phrases.length === 0 ? last : `${both}${phrases.join(', ')} ${operator} ${last}`;
  return `I want an experience with ${list}.`;
}

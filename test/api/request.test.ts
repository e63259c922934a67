import { expect, it } from 'vitest';
import * as library from '../../src/index.ts';

const edrl = { ...library };
const TAKE_NO_REQUEST =
  /^([A-Z]|define|(manor|racetrack)With$|(areaBetween|catalogue|checkEnv|describeModel|sequenceEnv)$)/;
const NEED_NOTHING = ['frame', 'startStudio', 'startWorker'];
const names = Object.keys(edrl).filter(
  (name) => typeof edrl[name] === 'function' && !TAKE_NO_REQUEST.test(name),
);

async function refusal(name, request) {
  try {
    await edrl[name](request);
  } catch (error) {
    return String(error);
  }
}

it.each(names)('%s refuses a misspelt key, and anything but an object', async (name) => {
  expect(await refusal(name, { budjet: 5 })).toMatch(/^InputError: .*budjet/);
  expect(await refusal(name, 'manor')).toMatch(/^InputError: /);
});

it.each(names.filter((name) => !NEED_NOTHING.includes(name)))(
  '%s names the key that it needs',
  async (name) => {
    expect(await refusal(name, {})).toMatch(new RegExp(`^InputError: ${name}\\(\\) needs \\w+`));
  },
);

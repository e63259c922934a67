import { expect, it } from 'vitest';
import { frame } from '../../src/targets/frames/frame.ts';
import { edrl, edrlJson, expectRefusal } from '../support/cli.ts';

it("prints the library's frame", async () => {
  const sentence = 'I want an experience with a cliffhanger.';
  expect(await edrlJson(['frame', sentence, '--rooms', '10', '--seed', '3'])).toEqual(
    frame({ sentence, rooms: 10, seed: 3 }),
  );
});

it('picks its own sentence', async () => {
  const { stdout } = await edrl('frame');
  expect(stdout).toContain(frame().text);
  expect(stdout).toContain(frame().frame.join(','));
});

it('lists the aesthetics for a sentence with none, quoted or not', () =>
  expectRefusal('frame something nice', /"something nice".*escalating.*cliffhanger/));

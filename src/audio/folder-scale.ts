import { extent } from 'simple-statistics';
import { midRanks } from '../affect/preferences/agreement.ts';

type Scores = ReadonlyMap<string, number>;

function rangeOf(scores: Scores): [number, number] {
  const [low, high] = scores.size > 0 ? extent([...scores.values()]) : [0, 0];
  return low < high ? [low, high] : [-1, 1];
}

/**
 * Three kinds of score, of different sounds, on one scale. People's stay as they are. Tags are stretched over
 * their range and keep their spacing. A model gives only an order, so its sounds are spaced evenly, and strictly
 * inside that range: a guess never takes the top or the bottom from a judged sound.
 */
export function commonScale(people: Scores, tags: Scores, model: Scores): Map<string, number> {
  const [low, high] = rangeOf(people);
  const scores = new Map(people);
  const place = (id: string, share: number): unknown => scores.set(id, low * (1 - share) + high * share);
  const [least, most] = tags.size > 0 ? extent([...tags.values()]) : [0, 0];
  for (const [id, score] of tags) place(id, least < most ? (score - least) / (most - least) : 0.5);
  const ranks = midRanks([...model.values()]);
  for (const [index, id] of [...model.keys()].entries()) place(id, (ranks[index] + 0.5) / model.size);
  return scores;
}

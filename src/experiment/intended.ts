import { bundledRaceModel } from '../affect/models/bundled.ts';
import type { Manor } from '../envs/manor/manor.ts';
import { DEFAULT_LIGHT_RELIEF, tensionAfter } from '../envs/manor/tension.ts';
import type { ManorEvent } from '../evaluators/manor/playthrough/events.ts';
import type { Recording } from '../recordings/read.ts';
import type { Intention } from '../study/session.ts';
import { withoutQuickReturns } from '../study/windows.ts';
import { GameModel } from './game-model.ts';

/** The room rule along the rooms that the player really walked. Being sent back starts it again. */
function tensionWalked({ start, monsters, lights }: Manor, events: readonly ManorEvent[]): Intention[] {
  const lives = [[{ time: 0, value: 0, place: String(start) }]];
  for (const { event, time, room } of events) {
    const life = lives[lives.length - 1];
    if (event === 'playerDeath') lives.push([{ time, value: 0, place: String(start) }]);
    else if (event === 'roomChange' && life[life.length - 1].place !== String(room))
      life.push({ time, value: 0, place: String(room) });
  }
  return lives.flatMap((life) => {
    let value = 0;
    return withoutQuickReturns(life).map(({ time, place }) => {
      value = tensionAfter(
        value,
        monsters.includes(Number(place)),
        lights.includes(Number(place)),
        DEFAULT_LIGHT_RELIEF,
      );
      return { time, value };
    });
  });
}

/** The bundled model's rises and falls over this very race, added up into a level. */
function arousalPredicted({ windows, features }: Recording): Intention[] {
  let value = 0;
  return new GameModel(bundledRaceModel(), features)
    .predict(windows.map(({ values }) => values))
    .map((chance, pair) => {
      value += chance - 0.5;
      return { time: windows[pair + 1].start, value };
    });
}

/** What the level was meant to make this player feel, as they played it. */
export function intendedIn(recording: Recording): Intention[] {
  const { level, events } = recording;
  return level.game === 'manor'
    ? tensionWalked(level.content, events as ManorEvent[])
    : arousalPredicted(recording);
}

import type { RefObject } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { type Input, type Level, type LiveGame, liveGame } from '../../../play/index.ts';
import { messageOf } from '../common.tsx';
import type { SoundCondition, Stage } from '../stage.ts';
import { stagecraftOf } from '../stagecraft.ts';

export interface Play {
  readonly level: Level;
  readonly seed: number;
  readonly sound: SoundCondition;
  /** The inputs of the steps that are already taken. */
  readonly past: readonly Input[];
}

export interface Staged {
  readonly game: LiveGame;
  readonly stage: Stage;
  readonly flat: boolean;
}

function hasWebGl(): boolean {
  const context = document.createElement('canvas').getContext('webgl2');
  context?.getExtension('WEBGL_lose_context')?.loseContext();
  return context !== null;
}

async function stagePlay({ level, seed, sound, past }: Play, box: HTMLElement): Promise<Staged> {
  const game = liveGame(level, seed);
  for (const input of past) game.step(input);
  const flat = !hasWebGl();
  const { createStage } = await stagecraftOf(level);
  return { game, flat, stage: await createStage({ level, game, box, flat, sound, seed }) };
}

/** Puts a play on its stage in `box`, for as long as the component lives. */
export function useStage(
  play: Play,
  box: RefObject<HTMLElement | null>,
): { staged?: Staged; error?: string } {
  const [state, setState] = useState<{ staged?: Staged; error?: string }>({});
  useEffect(() => {
    const element = box.current as HTMLElement;
    let staged: Staged | undefined;
    let gone = false;
    // Also draws the first picture. A frame later, so that the stage has taken its new size.
    const resized = new ResizeObserver(() => requestAnimationFrame(() => gone || staged?.stage.draw(1)));
    stagePlay(play, element).then(
      (made) => {
        if (gone) return made.stage.dispose();
        staged = made;
        resized.observe(element);
        setState({ staged });
      },
      (error) => setState({ error: messageOf(error) }),
    );
    return () => {
      gone = true;
      resized.disconnect();
      staged?.stage.dispose();
    };
  }, []);
  return state;
}

import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import type { Input, Level } from '../../../play/index.ts';
import { Problem, useLoaded } from '../common.tsx';
import { ask, persist } from '../server.ts';
import type { SoundCondition } from '../stage.ts';
import { Outbox } from './outbox.ts';
import { Screen } from './screen.tsx';
import type { Play } from './use-stage.ts';

interface PlayerProps {
  readonly level: Level;
  readonly seed: number;
  readonly sound: SoundCondition;
  /** The simulated player plays. */
  readonly watch?: boolean;
  /** The id of a begun recording, whose own level and seed are played. */
  readonly recording?: string;
  onDone(): void;
}

/** As it will be read back: within range, short, and with no negative zero, which JSON lacks. */
const storable = (input: Input): number[] =>
  input.map((value) => Math.round(Math.max(-1, Math.min(1, value)) * 1000) / 1000 || 0);

function Playing({
  play,
  finished,
  watch,
  recording: id,
  onDone,
}: PlayerProps & { play: Play; finished: boolean }): JSX.Element {
  const outbox = useMemo(
    () =>
      id === undefined
        ? undefined
        : new Outbox<number[]>(play.past.length, ({ items, ...batch }) =>
            ask('recording.inputs', { id, ...batch, inputs: items }),
          ),
    [],
  );
  const done = useRef(onDone);
  done.current = onDone;
  const fresh = watch ? 'The simulated player is ready.' : 'Ready when you are.';
  return (
    <Screen
      play={play}
      label={`The ${play.level.game}`}
      invitation={play.past.length > 0 ? 'Your play goes on from where it stopped.' : fresh}
      help={watch ? 'The simulated player has the controls.' : undefined}
      length={finished ? play.past.length : undefined}
      outbox={outbox}
      step={({ game, stage }, keys) => {
        const input = storable(watch ? game.simulatedInput() : stage.inputFor(keys));
        game.step(input);
        outbox?.add(input);
      }}
      finish={async () => {
        if (id !== undefined) await persist(() => ask('recording.finish', { id }));
        done.current();
      }}
    />
  );
}

/** One play of a level, by a person or by the simulated player. */
export function Player(props: PlayerProps): JSX.Element {
  const { level, seed, sound, watch, recording: id } = props;
  const key = JSON.stringify(id ?? [level, seed, sound, watch]);
  const { value, error } = useLoaded(async () => {
    if (id === undefined) return { key, finished: false, play: { level, seed, sound, past: [] } };
    const stored = await persist(() => ask('recording.get', { id }));
    return { key, finished: stored.finished, play: { ...stored, past: stored.inputs } };
  }, [key]);
  if (value?.key !== key) return <Problem message={error} />;
  return <Playing {...props} key={key} play={value.play} finished={value.finished} />;
}

import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { messageOf, Problem } from '../common.tsx';
import { HeldKeys, minutes, runClock } from './clock.ts';
import type { Outbox } from './outbox.ts';
import { type Play, type Staged, useStage } from './use-stage.ts';
import './play.css';

interface ScreenProps {
  readonly play: Play;
  readonly label: string;
  /** Shown before the start. */
  readonly invitation: string;
  /** The keys, if they are not the stage's. */
  readonly help?: string;
  /** How many steps there are, if that is known. */
  readonly length?: number;
  readonly outbox?: Pick<Outbox<unknown>, 'due' | 'flush'>;
  /** Takes one step of the game. */
  step(staged: Staged, keys: ReadonlySet<string>): void;
  onFrame?(): void;
  onWheel?(event: WheelEvent): void;
  /** Called at the end, once the outbox is empty. */
  finish(): Promise<void>;
  readonly children?: ComponentChildren;
}

type Phase = 'ready' | 'running' | 'paused' | 'saving' | 'done' | 'failed';

const TITLES = { ready: '', paused: 'Paused', saving: 'Saving…', done: 'Finished', failed: 'Stopped' };

/** A stage with its clock, its keys, and the buttons that start, pause and finish it. */
export function Screen(props: ScreenProps): JSX.Element {
  const { play, outbox, length = Number.POSITIVE_INFINITY } = props;
  const [section, box, button] = [
    useRef<HTMLElement>(null),
    useRef<HTMLDivElement>(null),
    useRef<HTMLButtonElement>(null),
  ];
  const { staged, error } = useStage(play, box);
  const keys = useMemo(() => new HeldKeys(), []);
  const [phase, setPhase] = useState<Phase>('ready');
  const [seconds, setSeconds] = useState<number>();
  const [problem, setProblem] = useState<string>();
  const pause = (): void => setPhase((now) => (now === 'running' ? 'paused' : now));

  function fail(reason: unknown): void {
    setProblem(messageOf(reason));
    setPhase('failed');
  }

  function run({ game, stage }: Staged): () => void {
    const ended = (): boolean => game.over || game.steps >= length;
    const stop = runClock(
      game.stepsPerSecond,
      () => {
        if (!ended()) {
          props.step(staged as Staged, keys.take());
          stage.stepped();
        }
        if (ended()) setPhase('saving');
        return !ended();
      },
      (between) => {
        if (outbox?.due) outbox.flush().catch(fail);
        stage.draw(between);
        props.onFrame?.();
        setSeconds(Math.floor(game.steps / game.stepsPerSecond));
      },
    );
    const listening = new AbortController();
    const { signal } = listening;
    if (props.onWheel) section.current?.addEventListener('wheel', props.onWheel, { signal, passive: false });
    // Escape ends a pointer lock without a key event.
    document.addEventListener('pointerlockchange', () => document.pointerLockElement || pause(), { signal });
    document.addEventListener('visibilitychange', pause, { signal });
    addEventListener('blur', pause, { signal });
    stage.setPaused(false);
    box.current?.focus({ preventScroll: true });
    section.current?.scrollIntoView({ block: 'nearest' });
    return () => {
      stop();
      listening.abort();
      keys.clear();
      stage.setPaused(true);
      if (document.pointerLockElement) document.exitPointerLock();
      outbox?.flush().catch(fail);
    };
  }

  useLayoutEffect(() => {
    if (phase === 'running' && staged) return run(staged);
    if (phase === 'paused' && document.activeElement === box.current) button.current?.focus();
    if (phase === 'saving')
      Promise.resolve(outbox?.flush())
        .then(props.finish)
        .then(() => setPhase('done'), fail);
  }, [phase]);

  function onKeyDown(event: KeyboardEvent): void {
    if (phase !== 'running' || event.code === 'Tab' || /^F\d/.test(event.code)) return;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    if (event.code === 'Escape') pause();
    else keys.press(event.code);
  }

  const rate = staged?.game.stepsPerSecond ?? 1;
  const underWay = phase === 'running' || phase === 'paused';
  return (
    <section class="play-screen" ref={section} data-phase={phase}>
      <Problem message={error ?? problem} />
      {staged?.flat && (
        <p class="note" role="status">
          This browser has no WebGL, so the level is shown from above.
        </p>
      )}
      <div class="play-frame">
        <div
          class="play-box"
          ref={box}
          role="application"
          aria-label={props.label}
          tabIndex={phase === 'running' ? 0 : -1}
          onKeyDown={onKeyDown}
          onKeyUp={(event) => keys.release(event.code)}
          onBlur={pause}
        />
        {phase !== 'running' && (
          <div class="play-cover">
            <p>{TITLES[phase] || (staged ? props.invitation : error ? 'Stopped' : 'Loading…')}</p>
            {staged && (phase === 'ready' || phase === 'paused') && (
              <button type="button" class="primary" ref={button} onClick={() => setPhase('running')}>
                {phase === 'ready' ? 'Start' : 'Resume'}
              </button>
            )}
          </div>
        )}
      </div>
      {props.children}
      <div class="play-controls">
        <span class="play-time" role="timer">
          {staged && minutes(seconds ?? play.past.length / rate)}
          {staged && props.length !== undefined && ` / ${minutes(length / rate)}`}
        </span>
        <span class="note">{props.help ?? staged?.stage.help} Escape pauses.</span>
        <button
          type="button"
          disabled={!underWay && !(phase === 'ready' && play.past.length > 0)}
          onClick={() => setPhase('saving')}
        >
          Finish
        </button>
      </div>
    </section>
  );
}

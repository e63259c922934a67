import type { JSX } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import { Problem, useLoaded } from '../common.tsx';
import { ask, persist, type ResultOf } from '../server.ts';
import { Outbox } from './outbox.ts';
import { Screen } from './screen.tsx';
import { drawTrace } from './trace-plot.ts';

interface AnnotatorProps {
  readonly recording: string;
  /** What to trace, such as "tension". */
  readonly feeling: string;
  onDone(): void;
}

/** A notch of the wheel moves the trace by 1, and a held key by this much a step. */
const KEY_MOVE = 0.2;
const PIXELS_A_NOTCH = 100;

function Annotating({
  stored,
  feeling,
  onDone,
}: AnnotatorProps & { stored: ResultOf<'recording.get'> }): JSX.Element {
  const { id, inputs, steps, trace } = stored;
  const canvas = useRef<HTMLCanvasElement>(null);
  const value = useRef(trace.at(-1) ?? 0);
  const done = useRef(onDone);
  done.current = onDone;
  const play = useMemo(() => ({ ...stored, past: inputs.slice(0, trace.length) }), []);
  const outbox = useMemo(
    () =>
      new Outbox<number>(trace.length, ({ items, ...batch }) =>
        ask('recording.annotate', { id, feeling, ...batch, values: items }),
      ),
    [],
  );
  const draw = (): void => void (canvas.current && drawTrace(canvas.current, trace, steps));
  useEffect(() => {
    draw();
    addEventListener('resize', draw);
    return () => removeEventListener('resize', draw);
  }, []);
  return (
    <Screen
      play={play}
      label={`The replay. The up and down keys move your ${feeling}`}
      invitation={`Watch your play again. Move the line up when your ${feeling} rose, and down when it fell. There is no top or bottom.`}
      help="The wheel, or the up and down keys, move the line."
      length={stored.annotated ? play.past.length : steps}
      outbox={outbox}
      step={({ game }, keys) => {
        game.step(inputs[game.steps]);
        value.current += KEY_MOVE * (Number(keys.has('ArrowUp')) - Number(keys.has('ArrowDown')));
        const rounded = Math.round(value.current * 1000) / 1000;
        trace.push(rounded);
        outbox.add(rounded);
      }}
      onWheel={(event) => {
        event.preventDefault();
        const inPixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL;
        value.current -= inPixels ? event.deltaY / PIXELS_A_NOTCH : Math.sign(event.deltaY);
      }}
      onFrame={draw}
      finish={async () => {
        await persist(() => ask('recording.annotate', { id, from: trace.length, values: [], done: true }));
        done.current();
      }}
    >
      <canvas class="play-trace" ref={canvas} role="img" aria-label={`Your ${feeling} so far`} />
    </Screen>
  );
}

/** RankTrace: the replay of a recording, and an unbounded trace of how it felt. */
export function Annotator(props: AnnotatorProps): JSX.Element {
  const id = props.recording;
  const { value, error } = useLoaded(() => persist(() => ask('recording.get', { id })), [id]);
  return value?.id === id ? <Annotating {...props} key={id} stored={value} /> : <Problem message={error} />;
}

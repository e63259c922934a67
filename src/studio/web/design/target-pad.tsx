import type { JSX, TargetedPointerEvent } from 'preact';
import { useRef, useState } from 'preact/hooks';

const [WIDTH, HEIGHT, MARGIN, TOP_LEVEL, STEP] = [360, 160, 14, 3, 0.25];

const within = (value: number, most: number): number => Math.min(most, Math.max(0, value));

interface Props {
  readonly values: readonly number[];
  readonly disabled: boolean;
  onChange(values: number[]): void;
}

/** A curve to draw on. Left and right choose a point; up and down move it. */
export function TargetPad({ values, disabled, onChange }: Props): JSX.Element {
  const [chosen, choose] = useState(0);
  // Several pointer events can come between two renders.
  const stroke = useRef<{ point: number; values: number[] } | undefined>(undefined);
  const last = values.length - 1;
  const at = within(chosen, last);
  const x = (point: number): number => MARGIN + (point / last) * (WIDTH - 2 * MARGIN);
  const y = (level: number): number => HEIGHT - MARGIN - (level / TOP_LEVEL) * (HEIGHT - 2 * MARGIN);
  const line = values.map((level, point) => `${x(point)},${y(level)}`).join(' ');

  function draw({ currentTarget, clientX, clientY }: TargetedPointerEvent<HTMLElement>): void {
    const box = currentTarget.getBoundingClientRect();
    const across = (((clientX - box.left) / box.width) * WIDTH - MARGIN) / (WIDTH - 2 * MARGIN);
    const down = (((clientY - box.top) / box.height) * HEIGHT - MARGIN) / (HEIGHT - 2 * MARGIN);
    const point = Math.round(within(across, 1) * last);
    const level = (1 - within(down, 1)) * TOP_LEVEL;
    const { point: from, values: before } = stroke.current ?? { point, values };
    const drawn = before.map((old, index) => {
      const share = index === point ? 1 : (index - from) / (point - from);
      return share > 0 && share <= 1
        ? Math.round((before[from] + share * (level - before[from])) * 20) / 20
        : old;
    });
    stroke.current = { point, values: drawn };
    choose(point);
    onChange(drawn);
  }

  function press(event: KeyboardEvent): void {
    const sideways = { ArrowLeft: -1, ArrowRight: 1, Home: -last, End: last }[event.key];
    const upwards = { ArrowUp: STEP, ArrowDown: -STEP }[event.key];
    if (sideways) choose(within(at + sideways, last));
    else if (upwards && !disabled)
      onChange(values.map((level, point) => (point === at ? within(level + upwards, TOP_LEVEL) : level)));
    else return;
    event.preventDefault();
  }

  return (
    <div
      class="design-pad"
      role="slider"
      tabIndex={0}
      aria-label="Target"
      aria-disabled={disabled}
      aria-valuemin={0}
      aria-valuemax={TOP_LEVEL}
      aria-valuenow={values[at]}
      aria-valuetext={`Point ${at + 1} of ${values.length}: ${values[at].toFixed(2)}`}
      onKeyDown={press}
      onPointerDown={(event) => {
        if (disabled || event.button !== 0) return;
        event.currentTarget.setPointerCapture(event.pointerId);
        stroke.current = undefined;
        draw(event);
      }}
      onPointerMove={(event) => event.currentTarget.hasPointerCapture(event.pointerId) && draw(event)}
    >
      <svg class="design-chart" viewBox={`0 0 ${WIDTH} ${HEIGHT}`} aria-hidden="true">
        {[0, 1, 2, 3].map((level) => (
          <line key={level} x1={x(0)} x2={x(last)} y1={y(level)} y2={y(level)} />
        ))}
        <polygon points={`${x(0)},${y(0)} ${line} ${x(last)},${y(0)}`} />
        <polyline points={line} />
        {values.map((level, point) => (
          <circle
            key={point}
            class={point === at ? 'design-chosen' : ''}
            cx={x(point)}
            cy={y(level)}
            r={3.5}
          />
        ))}
      </svg>
    </div>
  );
}

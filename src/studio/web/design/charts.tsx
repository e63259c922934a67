import type { JSX } from 'preact';
import type { Progress, Shown } from './use-design.ts';

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [360, 140, 44, 352, 10, 118];

interface ChartProps {
  readonly label: string;
  /** Points have x from 0 to 1. */
  readonly lines: Record<string, readonly (readonly [number, number])[]>;
  readonly range: readonly [number, number];
  readonly ends: readonly [string, string];
}

function Chart({ label, lines, range: [low, high], ends }: ChartProps): JSX.Element {
  const heightOf = (value: number): number => BOTTOM - ((value - low) / (high - low)) * (BOTTOM - TOP);
  return (
    <svg class="design-chart" viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label={label}>
      {[low, (low + high) / 2, high].map((tick) => (
        <g key={tick}>
          <line x1={LEFT} x2={RIGHT} y1={heightOf(tick)} y2={heightOf(tick)} />
          <text x={LEFT - 6} y={heightOf(tick) + 4} text-anchor="end">
            {Number(tick.toFixed(3))}
          </text>
        </g>
      ))}
      <text x={LEFT} y={HEIGHT - 5}>
        {ends[0]}
      </text>
      <text x={RIGHT} y={HEIGHT - 5} text-anchor="end">
        {ends[1]}
      </text>
      {Object.entries(lines).map(([name, points]) => (
        <polyline
          key={name}
          class={`design-${name}`}
          points={points.map(([x, y]) => `${LEFT + x * (RIGHT - LEFT)},${heightOf(y)}`).join(' ')}
        />
      ))}
    </svg>
  );
}

const evenly = (values: readonly number[]): [number, number][] =>
  values.map((value, index) => [index / Math.max(1, values.length - 1), value]);

export function TraceChart({ shown, feeling }: { shown: Shown; feeling: string }): JSX.Element {
  const changes = shown.kind === 'changes';
  return (
    <figure>
      <figcaption>
        {changes ? `Chance that ${feeling} rises` : 'Tension of each room'}:{' '}
        <span class="design-key design-trace">design</span> <span class="design-key design-wish">target</span>
      </figcaption>
      <Chart
        label="The predicted trace against the wish"
        lines={{ wish: evenly(shown.target), trace: evenly(shown.trace) }}
        range={[0, Math.max(changes ? 1 : 3, ...shown.trace)]}
        ends={changes ? ['start of play', 'end'] : ['first room', 'objective']}
      />
    </figure>
  );
}

export function LearningChart({ progress }: { progress: Progress }): JSX.Element | null {
  const { improvements, evaluations } = progress;
  if (improvements.length === 0) return null;
  const steps = improvements.flatMap(({ evaluation, reward }, index): [number, number][] => [
    [evaluation / evaluations, reward],
    [(improvements[index + 1]?.evaluation ?? evaluations) / evaluations, reward],
  ]);
  const [first, last] = [steps[0][1], steps[steps.length - 1][1]];
  return (
    <figure>
      <figcaption>Best reward so far</figcaption>
      <Chart
        label="The learning curve"
        lines={{ trace: steps }}
        range={[Math.ceil(first * 50 - 1) / 50, Math.ceil(last * 50) / 50]}
        ends={['0', `${evaluations.toLocaleString('en')} evaluations`]}
      />
    </figure>
  );
}

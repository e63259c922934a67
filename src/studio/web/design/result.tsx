import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { FEELING, Picture, Problem } from '../common.tsx';
import { Editor } from '../library/editor.tsx';
import { Exports } from '../library/exports.tsx';
import { LearningChart, TraceChart } from './charts.tsx';
import { Count } from './fields.tsx';
import type { Designing, Shown } from './use-design.ts';

export function ResultCard({ shown, progress }: Pick<Designing, 'progress'> & { shown: Shown }): JSX.Element {
  const { level, svg, reward, accuracy, model, credit } = shown;
  return (
    <section class="card design-result">
      <div class="design-head">
        <p>
          Reward <strong>{reward.toFixed(3)}</strong>
          {accuracy !== null && (
            <>
              {' '}
              · accuracy <strong>{Math.round(100 * accuracy)}%</strong>
            </>
          )}
        </p>
        <a href="#/play">Play</a>
        <a href="#/play/watch">Watch</a>
      </div>
      <Picture svg={svg} alt={`The ${level.game} from above`} />
      <div class="design-charts">
        <TraceChart shown={shown} feeling={FEELING[level.game]} />
        {progress && <LearningChart progress={progress} />}
      </div>
      <p class="note">
        {model
          ? `Scored by ${model}, on simulated play.`
          : 'Scored by a rule of monsters and lights, with no model.'}{' '}
        This is a prediction: people may feel otherwise. {credit && `Data: ${credit}`}
      </p>
      <Exports level={level} svg={svg} />
    </section>
  );
}

export function EditCard({ designing }: { designing: Designing }): JSX.Element | null {
  const { draft, shown, fault, searching } = designing;
  const [count, setCount] = useState('3');
  if (!draft || searching) return null;
  return (
    <section class="card">
      <div class="design-head">
        <h2>Edit by hand</h2>
        {shown && !fault && (
          <span class="note" aria-live="polite">
            Scores {shown.reward.toFixed(3)}
          </span>
        )}
      </div>
      <Editor level={draft} onChange={designing.edit} />
      <Problem
        message={
          fault && `Not scored: ${fault}${shown ? ' The last design that worked is shown above.' : ''}`
        }
      />
      <form
        class="row design-actions"
        onSubmit={(event) => {
          event.preventDefault();
          designing.start(Number(count));
        }}
      >
        <Count
          required
          label={`Keep the first ${draft.game === 'manor' ? 'rooms' : 'pieces'}`}
          min={1}
          max={shown?.level.game === 'racetrack' ? shown.level.content.pieces.length : undefined}
          value={count}
          onChange={setCount}
        />
        <button type="submit" disabled={!shown || fault !== undefined}>
          Finish the rest
        </button>
      </form>
    </section>
  );
}

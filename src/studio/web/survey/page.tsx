import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Problem, useLoaded } from '../common.tsx';
import { ask } from '../server.ts';
import { Trial } from './trial.tsx';
import './survey.css';

const anonymousId = (): string =>
  `s${[...crypto.getRandomValues(new Uint32Array(2))].map((part) => part.toString(36)).join('')}`;

export default function SurveyPage(): JSX.Element {
  const [participant, setParticipant] = useState(anonymousId);
  const [done, setDone] = useState(0);
  // A small bank can give one pair twice in a row, so a trial is known by its turn.
  const turn = `${participant} ${done}`;
  const { value, error } = useLoaded(async () => ({ turn, trial: await ask('survey.next', {}) }), [turn]);
  const restart = (): void => {
    setParticipant(anonymousId());
    setDone(0);
  };
  return (
    <div class="survey">
      <h1>How do these sounds feel?</h1>
      <Problem message={error} />
      {value && (
        <Trial key={value.turn} {...value.trial} participant={participant} onDone={() => setDone(done + 1)} />
      )}
      <div class="row">
        <p class="note" role="status">
          This listener has answered {done} of the survey's {value?.trial.answered ?? 0} pairs. Answers go to
          surveys/answers.csv, for <code>edrl sound order</code> and <code>edrl sound train</code>.
        </p>
        <button type="button" onClick={restart}>
          New listener
        </button>
      </div>
    </div>
  );
}

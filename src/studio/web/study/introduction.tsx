import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { ask, type ResultOf } from '../server.ts';

interface StepProps<Step> {
  readonly task: Extract<ResultOf<'study.task'>, { step: Step }>;
  /** Shows the next step once the request is answered, or else what went wrong. */
  submit(request: Promise<unknown>): Promise<void>;
}

export function Consent({ task, submit }: StepProps<'consent'>): JSX.Element {
  const [declined, setDeclined] = useState(false);
  return (
    <section class="card">
      <p class="study-consent">{task.text}</p>
      <div class="row">
        <button type="button" class="primary" onClick={() => submit(ask('study.consent', {}))}>
          I agree
        </button>
        <button type="button" onClick={() => setDeclined(true)}>
          No, thank you
        </button>
      </div>
      <p class="note" role="status">
        {declined ? 'Nothing was stored. You can close this page.' : 'Nothing is stored unless you agree.'}
      </p>
    </section>
  );
}

export function Questions({ task: { questions }, submit }: StepProps<'questions'>): JSX.Element {
  function send(event: SubmitEvent): void {
    event.preventDefault();
    const form = new FormData(event.target as HTMLFormElement);
    const answers = questions.map(({ id }, at): [string, string] => [
      id,
      `${form.get(`q${at}`) ?? ''}`.trim(),
    ]);
    void submit(ask('study.answers', { answers: answers.filter(([, answer]) => answer !== '') }));
  }
  return (
    <form class="card" onSubmit={send}>
      {questions.map(({ id, text, choices }, at) =>
        choices ? (
          <fieldset key={id} class="study-question">
            <legend>{text}</legend>
            {choices.map((choice) => (
              <label key={choice}>
                <input type="radio" name={`q${at}`} value={choice} /> {choice}
              </label>
            ))}
          </fieldset>
        ) : (
          <label key={id} class="study-question">
            <span>{text}</span>
            <input name={`q${at}`} maxLength={2000} autocomplete="off" />
          </label>
        ),
      )}
      <p class="note">You may skip any question.</p>
      <button type="submit" class="primary">
        Continue
      </button>
    </form>
  );
}

export function Baseline({ task: { seconds }, submit }: StepProps<'baseline'>): JSX.Element {
  const [resting, setResting] = useState(false);
  const [passed, setPassed] = useState(0);
  useEffect(() => {
    setPassed(0);
    if (!resting) return;
    const start = performance.now();
    const timer = setInterval(() => setPassed((performance.now() - start) / 1000), 200);
    return () => clearInterval(timer);
  }, [resting]);
  async function rest(): Promise<void> {
    setResting(true);
    await submit(ask('study.baseline', {}));
    setResting(false);
  }
  return (
    <section class="card study-rest">
      <p>
        Sit still and breathe as usual until the count ends. The first level then waits for you to start it.
      </p>
      <p class="study-clock" role="timer">
        {Math.max(0, Math.ceil(seconds - passed))}
      </p>
      <button type="button" class="primary" disabled={resting} onClick={rest}>
        Begin resting
      </button>
    </section>
  );
}

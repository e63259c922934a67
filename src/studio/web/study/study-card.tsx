import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { counted } from '../../../play/scenery.ts';
import { download, messageOf, Problem } from '../common.tsx';
import { ask, type ResultOf } from '../server.ts';

type Study = ResultOf<'study.list'>[number];
type Participant = Study['participants'][number];

const STEPS = {
  consent: 'Has not consented yet',
  questions: 'Answering questions',
  baseline: 'At the baseline',
  play: 'Playing level',
  annotate: 'Annotating level',
  done: 'Finished',
};

const ago = (seconds: number): string =>
  seconds < 120 ? `${Math.round(seconds)} s ago` : `${Math.round(seconds / 60)} min ago`;

function Standing({
  participant: { id, progress, tasks, signals },
}: {
  participant: Participant;
}): JSX.Element {
  if (progress.step === 'damaged') return <Problem message={progress.problem} />;
  const finished = 'order' in progress ? progress.order - 1 : progress.step === 'done' ? tasks.length : 0;
  return (
    <>
      <div>
        {STEPS[progress.step]}
        {'order' in progress && ` ${progress.order} of ${tasks.length}`}
        {signals.map(({ name, secondsAgo }) => ` · ${name} ${ago(secondsAgo)}`)}
        <div class="note">{tasks.join(' → ')}</div>
      </div>
      <progress aria-label={`Levels that ${id} has finished`} value={finished} max={tasks.length} />
    </>
  );
}

export function StudyCard({ study, onChange }: { study: Study; onChange(): void }): JSX.Element {
  const { name, plan, participants } = study;
  const [links, setLinks] = useState<Record<string, string>>({});
  const [problem, setProblem] = useState<string>();

  function show(making: Promise<ResultOf<'study.links'>>): void {
    making.then(
      (made) => {
        const entries = made.map((link) => [
          link.participant,
          `${location.origin}/?participant=${link.secret}`,
        ]);
        setLinks((shown) => ({ ...shown, ...Object.fromEntries(entries) }));
        setProblem(undefined);
        onChange();
      },
      (error) => setProblem(messageOf(error)),
    );
  }
  function make(event: SubmitEvent): void {
    event.preventDefault();
    const count = Number(new FormData(event.target as HTMLFormElement).get('count'));
    show(ask('study.links', { study: name, count }));
  }
  function renew(participant: string): void {
    if (confirm(`The old link of ${participant} will stop working. Their progress is kept.`))
      show(ask('study.renew', { study: name, participant }).then((link) => [link]));
  }
  const lines = Object.entries(links).map(([id, link]) => `${id}\t${link}\n`);

  return (
    <section class="card" aria-label={name}>
      <h2>{plan ? `${name}: ${plan.title}` : name}</h2>
      {plan && (
        <p class="note">
          {counted(plan.questions, 'question')}, a baseline of {plan.baseline} s and{' '}
          {counted(plan.plays, 'play')}.
          {plan.orders > 1 && ` The order is balanced over every ${plan.orders} participants.`}
        </p>
      )}
      <Problem message={study.problem ?? problem} />
      {!study.problem && (
        <form class="row" onSubmit={make}>
          <label class="field">
            New participants
            <input
              class="study-count"
              name="count"
              type="number"
              min={1}
              max={200}
              defaultValue={plan?.orders}
              required
            />
          </label>
          <button type="submit" class="primary">
            Make links
          </button>
          {lines.length > 0 && (
            <button type="button" onClick={() => download(`${name}-links.txt`, lines.join(''), 'text/plain')}>
              Save links
            </button>
          )}
        </form>
      )}
      {lines.length > 0 && (
        <p role="status">Copy or save these links now. The studio cannot show them again.</p>
      )}
      <ul class="study-people">
        {participants.map((participant) => (
          <li key={participant.id}>
            <strong>{participant.id}</strong>
            <Standing participant={participant} />
            <button
              type="button"
              aria-label={`New link for ${participant.id}`}
              onClick={() => renew(participant.id)}
            >
              New link
            </button>
            {links[participant.id] && (
              <a class="study-link" href={links[participant.id]} target="_blank" rel="noreferrer">
                {links[participant.id]}
              </a>
            )}
          </li>
        ))}
      </ul>
    </section>
  );
}

import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { messageOf, Problem } from '../common.tsx';
import { Annotator } from '../play/annotator.tsx';
import { Player } from '../play/player.tsx';
import { ask, persist, type ResultOf } from '../server.ts';
import { Baseline, Consent, Questions } from './introduction.tsx';
import './study.css';

type Task = ResultOf<'study.task'>;

function headingOf(task: Task): string {
  if (task.step === 'play') return `Play level ${task.order} of ${task.plays}`;
  if (task.step === 'annotate') return `Annotate level ${task.order} of ${task.plays}`;
  return { consent: 'Consent', questions: 'About you', baseline: 'A short rest', done: 'Thank you' }[
    task.step
  ];
}

export default function Page(): JSX.Element {
  const [task, setTask] = useState<Task>();
  const [problem, setProblem] = useState<{ message: string; under?: string }>();
  const title = useRef<HTMLHeadingElement>(null);
  const heading = task && headingOf(task);

  async function submit(request?: Promise<unknown>): Promise<void> {
    const report = (error: unknown): void => setProblem({ message: messageOf(error), under: heading });
    setProblem(undefined);
    // Even a failed request may have arrived, so the server says what comes next.
    await request?.catch(report);
    await persist(() => ask('study.task', {})).then(setTask, report);
  }
  useEffect(() => void submit(), []);
  useEffect(() => title.current?.focus(), [heading]);

  const message = problem?.under === heading ? problem?.message : undefined;
  if (!task) return <Problem message={message} />;
  return (
    <div class={'order' in task ? undefined : 'study-sheet'}>
      <p class="note">
        {task.title} · participant {task.participant}
      </p>
      <h1 ref={title} tabIndex={-1} class="study-heading">
        {heading}
      </h1>
      <Problem message={message} />
      {task.step === 'consent' && <Consent task={task} submit={submit} />}
      {task.step === 'questions' && <Questions task={task} submit={submit} />}
      {task.step === 'baseline' && <Baseline task={task} submit={submit} />}
      {task.step === 'play' && (
        <Player
          key={task.recording}
          level={task.level}
          seed={task.seed}
          sound={task.sound}
          recording={task.recording}
          onDone={() => submit()}
        />
      )}
      {task.step === 'annotate' && (
        <Annotator
          key={task.recording}
          recording={task.recording}
          feeling={task.feeling}
          onDone={() => submit()}
        />
      )}
      {task.step === 'done' && (
        <p class="card">You have finished, and everything is saved. You can close this page.</p>
      )}
    </div>
  );
}

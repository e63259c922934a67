import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { kept, messageOf, Problem } from '../common.tsx';
import { ask, type ResultOf } from '../server.ts';
import { StudyCard } from './study-card.tsx';
import './study.css';

const REFRESH_MS = 2000;

export default function Page(): JSX.Element {
  const [studies, setStudies] = useState<ResultOf<'study.list'>>();
  const [problem, setProblem] = useState<string>();
  const [written, setWritten] = useState<{ file?: string; error?: string }>({});
  const [round, setRound] = useState(0);
  const refresh = (): void => setRound((last) => last + 1);
  const level = kept('level');

  useEffect(() => {
    const listing = ask('study.list', {}).then(
      (found) => {
        setStudies(found);
        setProblem(undefined);
      },
      (error) => setProblem(messageOf(error)),
    );
    const timer = listing.then(() => setTimeout(refresh, REFRESH_MS));
    return () => void timer.then(clearTimeout);
  }, [round]);

  async function writeExample(): Promise<void> {
    try {
      if (level) setWritten({ file: await ask('study.example', { level }) });
      refresh();
    } catch (error) {
      setWritten({ error: messageOf(error) });
    }
  }

  return (
    <>
      <h1>Study</h1>
      <section class="card">
        <p>
          A study takes each participant through consent, questions, a resting baseline, and levels to play
          and annotate. Its protocol is a YAML or JSON file in the workspace's <code>studies/</code> folder.
          {studies?.length === 0 && ' There is none yet.'}
        </p>
        <button type="button" disabled={!level} onClick={writeExample}>
          Write an example protocol
        </button>
        <p class="note" role="status">
          {written.file ? (
            `Wrote ${written.file}. Edit it before you make the first link.`
          ) : level ? (
            `The example uses the ${level.game} at hand.`
          ) : (
            <>
              The example needs a level: <a href="#/design">design one</a> first.
            </>
          )}
        </p>
        <Problem message={problem ?? written.error} />
      </section>
      {studies?.map((study) => (
        <StudyCard key={study.name} study={study} onChange={refresh} />
      ))}
    </>
  );
}

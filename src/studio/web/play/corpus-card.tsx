import type { JSX } from 'preact';
import type { Level } from '../../../play/index.ts';
import { keep, Problem, useLoaded } from '../common.tsx';
import { ask, persist } from '../server.ts';

/** Writes the corpus of a game's annotated plays, and offers it for the next design. */
export function CorpusCard({ game }: { game: Level['game'] }): JSX.Element {
  const { value, error } = useLoaded(async () => {
    const corpus = await persist(() => ask('recording.corpus', { game }));
    if (corpus.name) keep('corpus', corpus.name);
    return corpus;
  }, [game]);
  if (!value) return error ? <Problem message={error} /> : <p class="note">Writing the corpus…</p>;
  const { name, plays, windows, changingPairs, notices } = value;
  return (
    <div class="card" role="status">
      <h2>{name ? `Saved as ${name}` : 'There is no corpus yet'}</h2>
      {name && <p>{`Plays: ${plays}. Windows: ${windows}. Changing pairs: ${changingPairs}.`}</p>}
      {notices.map((notice) => (
        <p class="play-notice" key={notice}>
          {notice}
        </p>
      ))}
      <div class="play-actions">
        {name && (
          <a class="play-next" href="#/design" ref={(link) => link?.focus()}>
            Design with this corpus
          </a>
        )}
        <a href="#/play">Play again</a>
      </div>
    </div>
  );
}

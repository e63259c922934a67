import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Level } from '../../../play/index.ts';
import { kept, type PageProps, Problem, useLoaded } from '../common.tsx';
import { ask } from '../server.ts';
import { Player } from './player.tsx';

const SETTING = { seed: 1, sound: 'ranked' } as const;
const UNDER_WAY = 'playing';

/** The unfinished recording of this level in this tab, so that a reload goes on; or else a new one. */
async function recordingOf(level: Level): Promise<string> {
  const before = JSON.parse(sessionStorage.getItem(UNDER_WAY) ?? 'null');
  if (JSON.stringify(before?.level) === JSON.stringify(level)) {
    const stored = await ask('recording.get', { id: before.id }).catch(() => undefined);
    if (stored && !stored.finished) return stored.id;
  }
  const id = await ask('recording.begin', { level, ...SETTING });
  sessionStorage.setItem(UNDER_WAY, JSON.stringify({ level, id }));
  return id;
}

function OnePlay({ level, watch, again }: { level: Level; watch: boolean; again(): void }): JSX.Element {
  const { value: id, error } = useLoaded(async () => (watch ? undefined : recordingOf(level)), []);
  const [done, setDone] = useState(false);
  if (done)
    return (
      <div class="card">
        <h2>{watch ? 'The simulated play has ended' : 'Your play is saved'}</h2>
        {!watch && <p>Now watch it again and trace how it felt. Your trace teaches the next design.</p>}
        <div class="play-actions">
          <a class="play-next" href={watch ? '#/play' : `#/annotate/${id}`} ref={(link) => link?.focus()}>
            {watch ? 'Take the controls' : 'Annotate'}
          </a>
          <button type="button" onClick={again}>
            {watch ? 'Watch again' : 'Play again'}
          </button>
        </div>
      </div>
    );
  if (!watch && id === undefined) return <Problem message={error} />;
  return <Player level={level} {...SETTING} watch={watch} recording={id} onDone={() => setDone(true)} />;
}

export default function Page({ path }: PageProps): JSX.Element {
  const level = kept('level');
  const watch = path[0] === 'watch';
  const [round, setRound] = useState(0);
  if (!level)
    return (
      <>
        <h1>Play</h1>
        <p class="card">
          There is no level yet. <a href="#/design">Make one</a>, then come back to play it.
        </p>
      </>
    );
  return (
    <>
      <div class="play-heading">
        <h1>{`${watch ? 'Watch' : 'Play'} the ${level.game}`}</h1>
        <a href={watch ? '#/play' : '#/play/watch'}>
          {watch ? 'Play it yourself' : 'Watch the simulated player'}
        </a>
      </div>
      <OnePlay key={`${watch} ${round}`} level={level} watch={watch} again={() => setRound(round + 1)} />
    </>
  );
}

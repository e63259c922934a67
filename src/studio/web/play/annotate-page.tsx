import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Level } from '../../../play/index.ts';
import { FEELING, type PageProps, Problem, useLoaded } from '../common.tsx';
import { ask } from '../server.ts';
import { Annotator } from './annotator.tsx';
import { minutes } from './clock.ts';
import { CorpusCard } from './corpus-card.tsx';

function OneRecording({ address }: { address: string }): JSX.Element {
  const { value, error } = useLoaded(
    async () => ask('recording.get', { id: decodeURIComponent(address) }),
    [],
  );
  const [done, setDone] = useState(false);
  const feeling = value && FEELING[value.level.game];
  return (
    <>
      <div class="play-heading">
        <h1>Annotate {feeling && `your ${feeling}`}</h1>
        <a href="#/annotate">All recordings</a>
      </div>
      <Problem message={error} />
      {value &&
        (done || value.annotated ? (
          <CorpusCard game={value.level.game} />
        ) : (
          <Annotator recording={value.id} feeling={FEELING[value.level.game]} onDone={() => setDone(true)} />
        ))}
    </>
  );
}

function Recordings(): JSX.Element {
  const { value, error } = useLoaded(() => ask('recording.list', {}), []);
  const [chosen, choose] = useState<Level['game']>();
  const recordings = value?.recordings ?? [];
  const games = new Set(recordings.filter((one) => one.annotatedSteps > 0).map(({ game }) => game));
  return (
    <>
      <h1>Annotate</h1>
      <Problem message={error ?? value?.notices.join(' ')} />
      {value && recordings.length === 0 && (
        <p class="card">
          There are no recordings yet. <a href="#/play">Play a level</a> first.
        </p>
      )}
      {chosen && <CorpusCard key={chosen} game={chosen} />}
      {recordings.length > 0 && (
        <div class="card">
          <div class="play-actions">
            {[...games].map((game) => (
              <button type="button" key={game} onClick={() => choose(game)}>
                Write the {game} corpus
              </button>
            ))}
          </div>
          <table class="play-list">
            <thead>
              <tr>
                <th>Play</th>
                <th>Length</th>
                <th>Annotation</th>
              </tr>
            </thead>
            <tbody>
              {recordings.map(
                ({ id, game, begun, participant, seconds, steps, annotatedSteps, annotated }) => (
                  <tr key={id}>
                    <td>
                      {game}
                      {participant && `, by ${participant}`}
                      <div class="note">{new Date(begun).toLocaleString()}</div>
                    </td>
                    <td>{minutes(seconds)}</td>
                    <td>
                      {(annotated || participant || annotatedSteps > 0) &&
                        `${Math.floor((100 * annotatedSteps) / steps)}% `}
                      {!annotated && !participant && (
                        <a href={`#/annotate/${id}`}>{annotatedSteps > 0 ? 'Go on' : 'Annotate'}</a>
                      )}
                    </td>
                  </tr>
                ),
              )}
            </tbody>
          </table>
        </div>
      )}
    </>
  );
}

export default function Page({ path }: PageProps): JSX.Element {
  const address = path.join('/');
  return address ? <OneRecording key={address} address={address} /> : <Recordings />;
}

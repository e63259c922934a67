import type { JSX } from 'preact';
import { type PageProps, Problem, useLoaded } from '../common.tsx';
import { ask, type ResultOf } from '../server.ts';
import { RunView, rewardText } from './run-view.tsx';
import './library.css';

function Row({ run }: { run: ResultOf<'library.list'>['runs'][number] }): JSX.Element {
  const { name, changed, kind, state, note } = run;
  const when = new Date(changed).toLocaleString([], { dateStyle: 'medium', timeStyle: 'short' });
  return (
    <tr>
      <th scope="row">
        {state === 'damaged' ? name : <a href={`#/runs/${encodeURIComponent(name)}`}>{name}</a>}{' '}
        {state !== 'finished' && <span class={`runs-state ${state}`}>{state}</span>}
        <div class="note">{kind ? `${when} · ${kind}` : when}</div>
        {state === 'damaged' && <div class="note">{note}</div>}
      </th>
      <td data-label="Game">{run.game}</td>
      <td data-label="Designer">{run.designers?.join(', ')}</td>
      <td data-label="Target">{run.targets?.join('; ')}</td>
      <td data-label="Reward">
        {typeof run.reward === 'number'
          ? `${rewardText(run.reward)}${kind === 'comparison' ? ' (mean)' : ''}`
          : null}
      </td>
    </tr>
  );
}

function RunList(): JSX.Element {
  const { value, error } = useLoaded(() => ask('library.list', {}), []);
  return (
    <>
      <h1>Runs</h1>
      <Problem message={error} />
      {!value && !error && <p role="status">Reading the runs…</p>}
      {value?.total === 0 && (
        <p class="card">
          The workspace's runs/ folder holds no runs yet. <a href="#/design">Design a level</a>, or run{' '}
          <code>edrl design</code> or <code>edrl compare</code> in the workspace.
        </p>
      )}
      {value && value.total > 0 && (
        <section class="card">
          <table class="runs-table">
            <thead>
              <tr>
                {['Run', 'Game', 'Designer', 'Target', 'Reward'].map((heading) => (
                  <th key={heading} scope="col">
                    {heading}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {value.runs.map((run) => (
                <Row key={run.name} run={run} />
              ))}
            </tbody>
          </table>
          <p class="note">
            {value.total > value.runs.length
              ? `The newest ${value.runs.length} of ${value.total}.`
              : 'Newest first.'}{' '}
            A reward of 0 is a perfect match.
          </p>
        </section>
      )}
    </>
  );
}

/** An address typed by hand may hold a bare `%`. */
function decoded(name: string): string {
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

export default function Page({ path: [name] }: PageProps): JSX.Element {
  return name ? <RunView key={name} name={decoded(name)} /> : <RunList />;
}

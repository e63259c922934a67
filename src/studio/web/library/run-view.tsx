import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { keep, messageOf, Problem, useLoaded } from '../common.tsx';
import { ask } from '../server.ts';

export const rewardText = (reward: number): string => reward.toFixed(3);

function Report({ name }: { name: string }): JSX.Element {
  const { value, error } = useLoaded(() => ask('library.report', { name }), [name]);
  if (!value) return <Problem message={error} />;
  if (value.html === null)
    return (
      <p class="note">
        There is no report yet. For a finished run, <code>edrl report</code> draws it.
      </p>
    );
  // A run's folder may come from anyone: an empty sandbox allows no script, form or access to this page.
  return <iframe class="runs-report" title={`Report of ${name}`} sandbox="" srcdoc={value.html} />;
}

export function RunView({ name }: { name: string }): JSX.Element {
  const { value: run, error } = useLoaded(() => ask('library.open', { name }), [name]);
  const [chosen, choose] = useState(0);
  const [problem, setProblem] = useState<string>();
  const design = run?.game === 'racetrack' || run?.game === 'manor' ? run.designs[chosen] : undefined;

  async function openIn(page: string): Promise<void> {
    try {
      keep('level', await ask('library.level', { name, cell: design }));
      location.hash = `#/${page}`;
    } catch (failure) {
      setProblem(messageOf(failure));
    }
  }

  return (
    <>
      <a href="#/runs">← All runs</a>
      <h1>{name}</h1>
      <Problem message={error ?? problem} />
      {run?.state === 'unfinished' && <p class="card">Unfinished. {run.note}</p>}
      {run && design && (
        <section class="card row">
          {run.kind === 'comparison' && (
            <label class="field runs-cell">
              Best design of
              <select value={chosen} onChange={(event) => choose(Number(event.currentTarget.value))}>
                {run.designs.map(({ designer, target, cluster, reward }, index) => (
                  <option key={index} value={index}>
                    {designer}, {target}, cluster {cluster}: {rewardText(reward)}
                  </option>
                ))}
              </select>
            </label>
          )}
          <button type="button" class="primary" onClick={() => openIn('design')}>
            Open in Design
          </button>
          <button type="button" onClick={() => openIn('play')}>
            Play
          </button>
        </section>
      )}
      {run && <Report name={name} />}
    </>
  );
}

import type { JSX } from 'preact';
import { Problem, useLoaded } from '../common.tsx';
import { ask, type ResultOf } from '../server.ts';
import { Choice, Count } from './fields.tsx';
import { DEFAULTS, modelOf, type Settings } from './settings.ts';
import type { Designing } from './use-design.ts';

interface Props {
  readonly settings: Settings;
  readonly choices: ResultOf<'design.choices'>;
  readonly designing: Designing;
  onChange(change: Partial<Settings>): void;
}

export function SearchCard({ settings, choices, designing, onChange }: Props): JSX.Element {
  const { game, corpus } = settings;
  const { designers, corpora, limits } = choices;
  const model = modelOf(settings);
  const prepared = useLoaded(() => ask('design.prepare', model), Object.values(model));
  const notices = new Set([...(prepared.value?.notices ?? []), ...(designing.notices ?? [])]);
  const field = (
    key: Exclude<keyof Settings, 'target'>,
  ): { value: string; onChange(value: string): void } => ({
    value: settings[key],
    onChange: (value) => onChange({ [key]: value }),
  });
  return (
    <form
      class="card"
      onSubmit={(event) => {
        event.preventDefault();
        if (!designing.searching) designing.start();
      }}
    >
      <fieldset class="design-fields" disabled={designing.searching}>
        <Choice
          label="Game"
          options={Object.keys(DEFAULTS)}
          value={game}
          onChange={(name) =>
            onChange({ ...DEFAULTS[name as Settings['game']], budget: settings.budget, seed: settings.seed })
          }
        />
        <Choice label="Designer" options={designers[game]} {...field('designer')} />
        <Choice
          label="Corpus"
          none={game === 'manor' ? 'none: a rule' : 'bundled model'}
          options={corpora}
          {...field('corpus')}
        />
        {corpus && <Choice label="Merge with" none="nothing" options={corpora} {...field('addCorpus')} />}
        <Count label="Budget" min={1} max={limits.budget} {...field('budget')} />
        <Count label="Seed" min={0} {...field('seed')} />
        {game === 'racetrack' && (
          <Count label="Pieces" required min={1} max={limits.pieces} {...field('pieces')} />
        )}
      </fieldset>
      <div class="row design-actions">
        <button type="submit" class="primary" disabled={designing.searching}>
          Design
        </button>
        <button type="button" disabled={!designing.searching} onClick={designing.stop}>
          Stop
        </button>
      </div>
      <p class="note design-status" role="status">
        {designing.status}
      </p>
      <Problem message={designing.error ?? prepared.error} />
      {notices.size > 0 && (
        <details class="note">
          <summary>Notices ({notices.size})</summary>
          {[...notices].map((notice) => (
            <p key={notice}>{notice}</p>
          ))}
        </details>
      )}
    </form>
  );
}

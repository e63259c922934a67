import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Problem, useLoaded } from '../common.tsx';
import { ask } from '../server.ts';
import { EditCard, ResultCard } from './result.tsx';
import { SearchCard } from './search-card.tsx';
import { restoredSettings, type Settings, saveSettings } from './settings.ts';
import { useDesign } from './use-design.ts';
import { WishCard } from './wish-card.tsx';
import './design.css';

export default function Page(): JSX.Element {
  const [settings, setSettings] = useState(restoredSettings);
  const { value: choices, error } = useLoaded(() => ask('design.choices', {}), []);
  const designing = useDesign(settings);
  const change = (changed: Partial<Settings>): void =>
    setSettings((before) => {
      const after = { ...before, ...changed };
      saveSettings(after);
      return after;
    });
  if (!choices) return <Problem message={error} />;
  return (
    <>
      <h1>Design</h1>
      <div class="design-page">
        <div>
          <WishCard
            key={settings.game}
            settings={settings}
            choices={choices}
            disabled={designing.searching ?? false}
            onChange={(target) => change({ target })}
          />
          <SearchCard settings={settings} choices={choices} designing={designing} onChange={change} />
        </div>
        <div>
          {designing.shown ? (
            <ResultCard shown={designing.shown} progress={designing.progress} />
          ) : (
            <p class="card note design-empty">
              Say how the {settings.game} should feel, and start the search. The best one so far shows here.
            </p>
          )}
          <EditCard designing={designing} />
        </div>
      </div>
    </>
  );
}

import { type ComponentType, type JSX, render } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { type PageProps, Problem, useLoaded } from './common.tsx';
import { isParticipant } from './server.ts';
import './style.css';

type Page = { title?: string; load: () => Promise<{ default: ComponentType<PageProps> }> };

/** Each page loads when it is first opened, so that designing does not wait for three.js. */
const PAGES: Record<string, Page> = {
  design: { title: 'Design', load: () => import('./design/page.tsx') },
  play: { title: 'Play', load: () => import('./play/play-page.tsx') },
  annotate: { title: 'Annotate', load: () => import('./play/annotate-page.tsx') },
  runs: { title: 'Runs', load: () => import('./library/page.tsx') },
  survey: { title: 'Survey', load: () => import('./survey/page.tsx') },
  study: { title: 'Study', load: () => import('./study/page.tsx') },
};
const TASKS: Page = { load: () => import('./study/tasks-page.tsx') };

function useOnWindow<Value>(event: string, read: (event?: Event) => Value): Value {
  const [value, setValue] = useState(() => read());
  useEffect(() => {
    const update = (happened: Event): void => setValue(read(happened));
    addEventListener(event, update);
    return () => removeEventListener(event, update);
  }, [event]);
  return value;
}

function Studio(): JSX.Element {
  const [, name, ...path] = useOnWindow('hashchange', () => location.hash).split('/');
  const connected = useOnWindow(
    'studio-connection',
    (event) => (event as CustomEvent<boolean> | undefined)?.detail ?? true,
  );
  const page = isParticipant ? TASKS : Object.hasOwn(PAGES, name) ? PAGES[name] : PAGES.design;
  const { value, error } = useLoaded(async () => ({ page, Content: (await page.load()).default }), [page]);
  return (
    <>
      <header class="bar">
        <strong>edrl studio</strong>
        {!isParticipant && (
          <nav aria-label="Pages">
            {Object.entries(PAGES).map(([key, other]) => (
              <a key={key} href={`#/${key}`} aria-current={other === page ? 'page' : undefined}>
                {other.title}
              </a>
            ))}
          </nav>
        )}
      </header>
      <main>
        <Problem
          message={
            connected
              ? error
              : 'The studio does not answer. Trying again; if this lasts, check that it runs and that your link is whole.'
          }
        />
        {value?.page === page && <value.Content path={path} />}
      </main>
    </>
  );
}

render(<Studio />, document.body);

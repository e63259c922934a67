import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Level } from '../../play/index.ts';

/** What a page is given: the rest of its address, as in `#/annotate/ID`. */
export interface PageProps {
  readonly path: readonly string[];
}

export const FEELING = { racetrack: 'arousal', manor: 'tension' } as const;

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** The result of `load`, asked for again when `inputs` change. */
export function useLoaded<Value>(
  load: () => Promise<Value>,
  inputs: readonly unknown[],
): { value?: Value; error?: string } {
  const [state, setState] = useState<{ value?: Value; error?: string }>({});
  useEffect(() => {
    let current = true;
    load().then(
      (value) => current && setState({ value }),
      (error) => current && setState({ error: messageOf(error) }),
    );
    return () => {
      current = false;
    };
  }, inputs);
  return state;
}

export function Problem({ message }: { message: string | undefined }): JSX.Element | null {
  return message ? (
    <p class="problem" role="alert">
      {message}
    </p>
  ) : null;
}

export const svgUrl = (svg: string): string => `data:image/svg+xml,${encodeURIComponent(svg)}`;

/** As an image, in which no script can run. */
export function Picture({ svg, alt }: { svg: string; alt: string }): JSX.Element {
  return <img class="picture" alt={alt} src={svgUrl(svg)} />;
}

export function download(name: string, data: BlobPart, type: string): void {
  const href = URL.createObjectURL(new Blob([data], { type }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}

/** What the pages hand to each other. It outlasts a reload. */
interface Handover {
  /** The design at hand. */
  level: Level;
  /** The corpus to offer for the next design. */
  corpus: string;
}

export function keep<Key extends keyof Handover>(key: Key, value: Handover[Key]): void {
  sessionStorage.setItem(key, JSON.stringify(value));
}

export function kept<Key extends keyof Handover>(key: Key): Handover[Key] | undefined {
  return JSON.parse(sessionStorage.getItem(key) ?? 'null') ?? undefined;
}

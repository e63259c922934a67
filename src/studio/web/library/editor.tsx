import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Level } from '../../../play/index.ts';
import { ManorEditor } from './manor-editor.tsx';
import { TrackEditor } from './track-editor.tsx';
import './editor.css';

const UNDO_STEPS = 200;

/** The same for a design as it was sent and as it comes back scored. */
function identity({ game, content }: Level): string {
  return JSON.stringify(game === 'racetrack' ? content.pieces : Object.entries(content).sort());
}

/** It keeps its own draft, since the way from one valid design to another often leads through broken ones. */
export function Editor({ level, onChange }: { level: Level; onChange(content: unknown): void }): JSX.Element {
  const given = identity(level);
  const seen = useRef({ given, sent: [] as string[], drafts: [level] });
  const [, redraw] = useState({});
  const state = seen.current;
  if (given !== state.given) {
    // The score of an earlier edit must not undo a later one.
    const answered = state.sent.indexOf(given);
    if (answered < 0) state.drafts = [level];
    state.sent = answered < 0 ? [] : state.sent.slice(answered + 1);
    state.given = given;
  }
  const draft = state.drafts[state.drafts.length - 1];

  function show(drafts: Level[]): void {
    const next = drafts[drafts.length - 1];
    state.drafts = drafts.slice(-UNDO_STEPS - 1);
    state.sent = [...state.sent, identity(next)].slice(-UNDO_STEPS);
    redraw({});
    onChange(next.game === 'racetrack' ? { pieces: next.content.pieces } : next.content);
  }

  return (
    <div class="edit">
      {draft.game === 'racetrack' ? (
        <TrackEditor
          pieces={draft.content.pieces}
          onChange={(pieces) =>
            show([...state.drafts, { game: 'racetrack', content: { pieces, closure: [] } }])
          }
        />
      ) : (
        <ManorEditor
          manor={draft.content}
          onChange={(content) => show([...state.drafts, { game: 'manor', content }])}
        />
      )}
      <div class="row">
        <button
          type="button"
          disabled={state.drafts.length < 2}
          onClick={() => show(state.drafts.slice(0, -1))}
        >
          Undo
        </button>
      </div>
    </div>
  );
}

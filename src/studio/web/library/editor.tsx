import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Level } from '../../../play/index.ts';
import { ManorEditor } from './manor-editor.tsx';
import { TrackEditor } from './track-editor.tsx';
import './editor.css';

const UNDO_STEPS = 200;

/** The same for a design as it was sent and as it comes back scored. */
function identity({ game, content }: Level): string {
  return JSON.stringify(game === 'racetrack' ? content.pieces : Object.entries(content).sort());
}

/** `level` is the design as last edited, even if it breaks a rule. Any other design starts a new history. */
export function Editor({ level, onChange }: { level: Level; onChange(content: unknown): void }): JSX.Element {
  const [history, setHistory] = useState([level]);
  const drafts = identity(history[history.length - 1]) === identity(level) ? history : [level];

  function show(next: Level[]): void {
    const { game, content } = next[next.length - 1];
    setHistory(next.slice(-UNDO_STEPS - 1));
    onChange(game === 'racetrack' ? { pieces: content.pieces } : content);
  }

  return (
    <div class="edit">
      {level.game === 'racetrack' ? (
        <TrackEditor
          pieces={level.content.pieces}
          onChange={(pieces) => show([...drafts, { game: 'racetrack', content: { pieces, closure: [] } }])}
        />
      ) : (
        <ManorEditor
          manor={level.content}
          onChange={(content) => show([...drafts, { game: 'manor', content }])}
        />
      )}
      <div class="row">
        <button type="button" disabled={drafts.length < 2} onClick={() => show(drafts.slice(0, -1))}>
          Undo
        </button>
      </div>
    </div>
  );
}

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { MAX_PIECES, PIECES, type Piece } from '../../../play/scenery.ts';

const SHAPES: Record<Piece, string> = {
  straight: 'M12 21V4M8 8l4-4 4 4',
  left: 'M17 21v-7a5 5 0 0 0-5-5H4M8 5L4 9l4 4',
  right: 'M7 21v-7a5 5 0 0 1 5-5h8M16 5l4 4-4 4',
  loop: 'M2 19h9a6.5 6.5 0 1 0-4-1.5c1.5 1.5 3 1.5 5 1.5h10',
  bridge: 'M2 18l6-8h8l6 8M8 10v8M16 10v8',
};

function Shape({ piece }: { piece: Piece }): JSX.Element {
  return (
    <svg class="edit-shape" viewBox="0 0 24 24" aria-hidden="true">
      <path d={SHAPES[piece]} />
    </svg>
  );
}

interface Props {
  readonly pieces: readonly Piece[];
  onChange(pieces: Piece[]): void;
}

export function TrackEditor({ pieces, onChange }: Props): JSX.Element {
  const [picked, pick] = useState(0);
  const at = Math.max(0, Math.min(picked, pieces.length - 1));
  const [empty, full] = [pieces.length === 0, pieces.length >= MAX_PIECES];
  const splice = (from: number, removed: number, ...added: Piece[]): void => {
    pick(from);
    onChange([...pieces.slice(0, from), ...added, ...pieces.slice(from + removed)]);
  };
  const choices = (label: string, disabled: boolean, choose: (piece: Piece) => void): JSX.Element => (
    <div class="edit-choices">
      <span>{label}</span>
      {PIECES.map((piece) => (
        <button
          key={piece}
          type="button"
          aria-label={`${label} ${piece}`}
          title={piece}
          disabled={disabled}
          onClick={() => choose(piece)}
        >
          <Shape piece={piece} />
        </button>
      ))}
    </div>
  );
  return (
    <>
      <fieldset class="edit-strip">
        <legend>Pieces in driving order. The way back to the start is worked out.</legend>
        {pieces.map((piece, index) => (
          <label key={index} title={piece}>
            <input
              type="radio"
              name="edit-piece"
              aria-label={`Piece ${index + 1}: ${piece}`}
              checked={index === at}
              onChange={() => pick(index)}
            />
            <Shape piece={piece} />
            {index + 1}
          </label>
        ))}
      </fieldset>
      <div class="row edit-picked">
        <strong>{empty ? 'No pieces yet' : `Piece ${at + 1}: ${pieces[at]}`}</strong>
        <button type="button" disabled={empty} onClick={() => splice(at, 1)}>
          Remove
        </button>
      </div>
      {choices('Change to', empty, (piece) => splice(at, 1, piece))}
      {choices('Insert', empty || full, (piece) => splice(at, 0, piece))}
      {choices('Append', full, (piece) => splice(pieces.length, 0, piece))}
    </>
  );
}

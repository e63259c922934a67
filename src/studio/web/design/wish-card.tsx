import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { FEELING, messageOf, Problem } from '../common.tsx';
import { ask, type ResultOf } from '../server.ts';
import { Choice } from './fields.tsx';
import type { Settings, Wish } from './settings.ts';
import { TargetPad } from './target-pad.tsx';

interface Props {
  readonly settings: Settings;
  readonly choices: ResultOf<'design.choices'>;
  readonly disabled: boolean;
  onChange(target: Wish): void;
}

export function WishCard({ settings: { game, target }, choices, disabled, onChange }: Props): JSX.Element {
  const [sentence, setSentence] = useState('');
  const [answer, setAnswer] = useState<{ sentence?: string; error?: string }>({});
  const points = target.values.length;

  async function wishFor(text: string): Promise<void> {
    try {
      const { name, values, sentence } = await ask('design.target', { text, points });
      setAnswer({ sentence });
      onChange({ name, values: [...values] });
    } catch (error) {
      setAnswer({ error: messageOf(error) });
    }
  }

  function draw(values: number[]): void {
    setAnswer({});
    onChange({ name: 'drawn', values });
  }

  return (
    <form
      class="card"
      onSubmit={(event) => {
        event.preventDefault();
        void wishFor(sentence);
      }}
    >
      <h2>How should it feel?</h2>
      <TargetPad values={target.values} disabled={disabled} onChange={draw} />
      <p class="note">Draw {FEELING[game]} from start to end, with the mouse or the arrow keys.</p>
      <fieldset class="design-fields" disabled={disabled}>
        <Choice
          label="Preset"
          none="my own"
          options={choices.presets}
          value={choices.presets.includes(target.name) ? target.name : ''}
          onChange={(name) => (name ? wishFor(name) : draw(target.values))}
        />
        <Choice
          label={game === 'manor' ? 'Rooms' : 'Points'}
          options={Array.from({ length: choices.limits.points - 1 }, (_, index) => String(index + 2))}
          value={String(points)}
          onChange={(count) => draw(stretched(target.values, Number(count)))}
        />
        <div class="design-sentence">
          <label class="field">
            Sentence
            <input
              required
              maxLength={1000}
              placeholder="I want a cliffhanger"
              value={sentence}
              onInput={(event) => setSentence(event.currentTarget.value)}
            />
          </label>
          <button type="submit">Use</button>
        </div>
      </fieldset>
      {answer.sentence && <p class="note">Read as: {answer.sentence}</p>}
      <Problem message={answer.error} />
    </form>
  );
}

function stretched(values: readonly number[], count: number): number[] {
  return Array.from(
    { length: count },
    (_, index) => values[Math.round((index * (values.length - 1)) / (count - 1))],
  );
}

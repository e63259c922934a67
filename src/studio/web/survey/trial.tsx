import type { JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { messageOf, Problem } from '../common.tsx';
import { ask, type ParamsOf, type ResultOf } from '../server.ts';

type Choices = ParamsOf<'survey.answer'>['choices'];

const QUESTIONS = {
  tension: 'Which is more tense?',
  arousal: 'Which is more stirring?',
  valence: 'Which is more pleasant?',
} as const;
const ANSWERS = { A: 'A', B: 'B', both: 'Both equally', neither: 'Neither' } as const;
const HEARD_SECONDS = 1;

interface TrialProps extends ResultOf<'survey.next'> {
  readonly participant: string;
  onDone(): void;
}

/** Two sounds, of which one plays at a time, and how long each has been heard. */
function useListening(wavs: readonly string[]): {
  playing?: number;
  listened: [number, number];
  heard: boolean;
  toggle(side: number): Promise<void>;
} {
  const players = useMemo(() => wavs.map((wav) => new Audio(`data:audio/wav;base64,${wav}`)), [wavs]);
  const reached = useRef([0, 0]);
  const [listened, setListened] = useState<[number, number]>([0, 0]);
  const [playing, setPlaying] = useState<number>();
  useEffect(() => {
    players.forEach((player, side) => {
      player.ontimeupdate = () => {
        const more = Math.max(0, player.currentTime - reached.current[side]);
        reached.current[side] = player.currentTime;
        setListened(([a, b]) => (side === 0 ? [a + more, b] : [a, b + more]));
      };
      player.onended = () => setPlaying(undefined);
    });
    return () => {
      for (const player of players) player.pause();
    };
  }, [players]);
  async function toggle(side: number): Promise<void> {
    for (const player of players) player.pause();
    setPlaying(playing === side ? undefined : side);
    if (playing === side) return;
    players[side].currentTime = reached.current[side] = 0;
    // A quick switch to the other sound interrupts this call, which is no fault.
    await players[side].play().catch(() => undefined);
  }
  const heard = listened.every((time, side) => time >= Math.min(HEARD_SECONDS, 0.9 * players[side].duration));
  return { playing, listened, heard, toggle };
}

export function Trial({ pair, wavs, participant, onDone }: TrialProps): JSX.Element {
  const { playing, listened, heard, toggle } = useListening(wavs);
  const [choices, setChoices] = useState<Partial<Choices>>({});
  const [sent, setSent] = useState(false);
  const [problem, setProblem] = useState<string>();
  const dimensions = Object.keys(QUESTIONS) as (keyof Choices)[];

  function submit(event: Event): void {
    event.preventDefault();
    setSent(true);
    ask('survey.answer', { participant, pair: [...pair], listened, choices: choices as Choices }).then(
      onDone,
      (error) => {
        setProblem(messageOf(error));
        setSent(false);
      },
    );
  }

  return (
    <form class="card" onSubmit={submit}>
      <div class="survey-sounds">
        {['A', 'B'].map((name, side) => (
          <button key={name} type="button" aria-pressed={playing === side} onClick={() => toggle(side)}>
            <strong>
              {playing === side ? 'Stop' : 'Play'} {name}
            </strong>
            heard for {listened[side].toFixed(1)} s
          </button>
        ))}
      </div>
      {dimensions.map((dimension) => (
        <fieldset key={dimension} disabled={!heard}>
          <legend>{QUESTIONS[dimension]}</legend>
          {(Object.keys(ANSWERS) as (keyof typeof ANSWERS)[]).map((answer) => (
            <label key={answer}>
              <input
                type="radio"
                name={dimension}
                checked={choices[dimension]?.answer === answer}
                onChange={() =>
                  setChoices((before) => ({
                    ...before,
                    [dimension]: { answer, changes: (before[dimension]?.changes ?? -1) + 1 },
                  }))
                }
              />
              {ANSWERS[answer]}
            </label>
          ))}
        </fieldset>
      ))}
      <Problem message={problem} />
      <button
        class="primary"
        type="submit"
        disabled={sent || dimensions.some((dimension) => !choices[dimension])}
      >
        Next pair
      </button>
      {!heard && <span class="note"> Listen to both sounds first.</span>}
    </form>
  );
}

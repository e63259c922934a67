import { distance, PLAYER, type Playthrough, TIME_LIMIT } from '../../../play/scenery.ts';
import { minutes } from '../play/clock.ts';
import './manor.css';

const FLASH_SECONDS = 0.7;
const NOTICE_SECONDS = 3;
const NOTICES: Record<string, string | undefined> = {
  levelStart: 'Find the green relic.',
  itemCollected: 'You found an item.',
  playerDeath: 'You wake where you began.',
};

function part(parent: HTMLElement, name: string): HTMLElement {
  const element = parent.appendChild(document.createElement('div'));
  element.className = `manor-${name}`;
  return element;
}

function write(element: HTMLElement, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

/** Health, stamina, items, time, prompts and the flash of a hit, over either view. Returns what redraws them. */
export function addHud(parent: HTMLElement, game: Playthrough): (fault?: string) => void {
  const flash = part(parent, 'flash');
  const vitals = part(parent, 'vitals');
  const health = part(vitals, 'health');
  const stamina = part(part(vitals, 'stamina'), 'breath');
  const tally = part(parent, 'tally');
  const prompt = part(parent, 'prompt');
  const trouble = part(parent, 'trouble');
  health.role = 'img';
  prompt.role = 'status';
  const fullHealth = PLAYER.hitsSurvived + 1;
  const { items, objective } = game.house.furniture;
  let read = 0;
  let hitAt = -Infinity;
  let notice = { text: '', time: 0 };
  return (fault = '') => {
    write(trouble, fault);
    for (; read < game.events.length; read++) {
      const { event, time } = game.events[read];
      const text = NOTICES[event];
      if (event === 'playerDamage') hitAt = time;
      if (text) notice = { text, time };
    }
    flash.style.opacity = String(Math.max(0, 1 - (game.time - hitAt) / FLASH_SECONDS));
    write(health, '♥'.repeat(game.health).padEnd(fullHealth, '♡'));
    health.ariaLabel = `Health ${game.health} of ${fullHealth}`;
    stamina.style.transform = `scaleX(${game.stamina})`;
    const clock = `${minutes(Math.ceil(TIME_LIMIT - game.time))} left`;
    write(tally, items.length ? `Items ${items.length - game.items.size}/${items.length} · ${clock}` : clock);
    if (game.over) write(prompt, '');
    else if (distance(game.player, objective) <= PLAYER.reach) write(prompt, 'Press E to take the relic');
    else write(prompt, game.time - notice.time < NOTICE_SECONDS ? notice.text : '');
  };
}

import { defineGame, type Random, sequenceEnv, z } from 'edrl';

const SECTIONS = { empty: 0, medkit: 0, guard: 1, patrol: 2, ambush: 3 }; // guards in each
type Section = keyof typeof SECTIONS;
const TICKS = { section: 30, window: 12, reload: 5, longest: 480 }; // 4 a second, as the corpus was sampled
const MAGAZINE = 10;

/** What the game would log at each tick, under the corpus's column names. */
function* play(level: readonly Section[], random: Random) {
  let [health, shots, reloading, calm] = [1, 0, 0, 0];
  for (const section of level) {
    let guards = SECTIONS[section];
    for (let walked = 0; walked < TICKS.section; ) {
      const seen = walked >= TICKS.section / 3 ? guards : 0;
      const shooting = seen > 0 && reloading === 0 && random.next() < 0.85;
      const firedAt = seen > 0 && random.next() < 0.25 + 0.1 * seen;
      const [kill, hit] = [shooting && random.next() < 0.12, firedAt && random.next() < 0.06];
      shots += Number(shooting);
      reloading = shots === MAGAZINE ? TICKS.reload : Math.max(0, reloading - 1);
      shots %= MAGAZINE;
      calm = hit ? 0 : calm + 1;
      const healing = health < 1 && (calm > 20 || section === 'medkit');
      health = Math.min(1, Math.max(0.1, health - (hit ? 0.2 : 0) + (healing ? 0.02 : 0)));
      guards -= Number(kill);
      if (seen === 0) walked++;
      yield [seen, health, shooting, reloading > 0, hit, healing, kill, firedAt].map(Number);
    }
  }
}

const FEATURES = [
  'visibleBotCount',
  'playerHealth',
  'playerShooting',
  'playerReloading',
  'playerDamaged',
  'playerHealing',
  'playerKillCount',
  'botShooting',
];

function windowsOf(level: readonly Section[], random: Random) {
  const ticks = [...play(level, random)].slice(0, TICKS.longest);
  return Array.from({ length: Math.floor(ticks.length / TICKS.window) }, (_, index) => {
    const window = ticks.slice(index * TICKS.window, (index + 1) * TICKS.window);
    const mean = (column: number) => window.reduce((sum, tick) => sum + tick[column], 0) / window.length;
    return Object.fromEntries(FEATURES.map((feature, column) => [feature, mean(column)]));
  });
}

export default defineGame({
  name: 'corridor',
  options: { sections: z.int().min(2).max(16).default(8).describe('Sections of the corridor') },
  createEnv: ({ sections }) =>
    sequenceEnv({
      pieces: Object.keys(SECTIONS) as Section[],
      length: sections,
      allows: (piece, laid) => piece !== 'ambush' || laid.at(-1) !== 'ambush',
    }),
  features: FEATURES,
  play: ({ pieces }, random) => windowsOf(pieces, random),
  measure: ({ pieces }) => ({
    guards: pieces.reduce((sum, piece) => sum + SECTIONS[piece], 0),
    medkits: pieces.filter((piece) => piece === 'medkit').length,
  }),
  draw({ pieces }) {
    const sections = pieces.map((piece, index) => {
      const guards = [40, 22, 58]
        .slice(0, SECTIONS[piece])
        .map((x) => `<circle cx="${x}" cy="30" r="7" fill="#c22"/>`);
      const medkit =
        piece === 'medkit' ? '<path d="M30 30h20M40 20v20" stroke="#294" stroke-width="6"/>' : '';
      return `<g transform="translate(${index * 80})"><rect x="1" y="1" width="78" height="58" fill="#eee" stroke="#444"/>
        ${guards.join('')}${medkit}<text x="40" y="76" text-anchor="middle" font-size="12">${piece}</text></g>`;
    });
    const size = `width="${pieces.length * 80}" height="84" viewBox="0 0 ${pieces.length * 80} 84"`;
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif">${sections.join('')}</svg>`;
    return [{ name: 'corridor', caption: 'The corridor, walked from left to right.', svg }];
  },
});

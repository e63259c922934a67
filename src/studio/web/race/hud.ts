import { COUNTDOWN_SECONDS, LAPS, type Race } from '../../../play/scenery.ts';
import { CAR_COLOURS, COLOURS } from './colours.ts';
import type { Pose } from './poses.ts';
import { boundsOf, centreLine } from './road.ts';

const PLACES = ['1st', '2nd', '3rd', '4th'];
const MAP_PIXELS = 240;

const placeOf = ({ car }: Race): string => PLACES[car.standing - 1] ?? PLACES[PLACES.length - 1];

function bannerOf(race: Race): string {
  const { car, time } = race;
  if (race.over) return car.finished ? `Finished ${placeOf(race)}` : 'Time is up';
  if (race.steps === 0) return '';
  if (time < COUNTDOWN_SECONDS) return String(Math.ceil(COUNTDOWN_SECONDS - time));
  if (time < COUNTDOWN_SECONDS + 1) return 'Go!';
  return car.velocityX * car.roadX + car.velocityY * car.roadY < -10 ? 'Wrong way' : '';
}

function clockOf({ time }: Race): string {
  const tenths = Math.floor(Math.max(0, time - COUNTDOWN_SECONDS) * 10);
  return `${Math.floor(tenths / 600)}:${((tenths % 600) / 10).toFixed(1).padStart(4, '0')}`;
}

const READINGS: Record<string, (race: Race) => string> = {
  place: placeOf,
  lap: ({ car }) => `${Math.min(LAPS, car.lap + 1)}/${LAPS}`,
  time: clockOf,
  speed: ({ car }) => car.speed.toFixed(0),
  banner: bannerOf,
};

function minimap({ course }: Race, canvas: HTMLCanvasElement): (poses: readonly Pose[]) => void {
  Object.assign(canvas, { className: 'race-map', width: MAP_PIXELS, height: MAP_PIXELS });
  const pen = canvas.getContext('2d') as CanvasRenderingContext2D;
  const { x, y, width, depth } = boundsOf(course);
  const scale = (0.9 * MAP_PIXELS) / Math.max(width, depth);
  const lines = [
    [COLOURS.paint, centreLine(course.tiles)],
    [COLOURS.loop, centreLine(course.loops)],
    [COLOURS.barrier, centreLine(course.decks)],
  ] as const;
  return (poses) => {
    pen.reset();
    pen.setTransform(scale, 0, 0, -scale, MAP_PIXELS / 2 - x * scale, MAP_PIXELS / 2 + y * scale);
    pen.lineWidth = Math.min(6 / scale, 50);
    for (const [colour, line] of lines) {
      pen.strokeStyle = colour;
      pen.stroke(line);
    }
    for (let at = poses.length - 1; at >= 0; at--) {
      pen.fillStyle = CAR_COLOURS[at];
      pen.beginPath();
      pen.arc(poses[at].x, poses[at].y, (at === 0 ? 9 : 6.5) / scale, 0, 2 * Math.PI);
      pen.fill();
    }
  };
}

/** Adds the heads-up display to `parent`, and gives the function that brings it up to date. */
export function addHud(race: Race, parent: HTMLElement): (poses: readonly Pose[]) => void {
  const drawMap = minimap(race, parent.appendChild(document.createElement('canvas')));
  const readings = Object.entries(READINGS).map(([name, read]) => {
    const element = parent.appendChild(document.createElement('div'));
    element.className = `race-${name}`;
    if (name === 'banner') element.role = 'status';
    else element.dataset.label = name;
    return { element, read };
  });
  return (poses) => {
    drawMap(poses);
    for (const { element, read } of readings) {
      const text = read(race);
      if (element.textContent !== text) element.textContent = text;
    }
  };
}

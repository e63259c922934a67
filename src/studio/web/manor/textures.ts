import {
  CanvasTexture,
  LinearMipmapNearestFilter,
  RepeatWrapping,
  SRGBColorSpace,
  type Texture,
} from 'three';
import { Random } from '../../../play/scenery.ts';

const SIZE = 256;
type Pen = CanvasRenderingContext2D;

function painted(name: string, paint: (pen: Pen, random: Random) => void): Texture {
  const canvas = Object.assign(document.createElement('canvas'), { width: SIZE, height: SIZE });
  paint(canvas.getContext('2d', { willReadFrequently: true }) as Pen, new Random(name));
  return Object.assign(new CanvasTexture(canvas), {
    name,
    colorSpace: SRGBColorSpace,
    minFilter: LinearMipmapNearestFilter,
    wrapS: RepeatWrapping,
    wrapT: RepeatWrapping,
  });
}

function block(pen: Pen, colour: string, x: number, y: number, width: number, height: number): void {
  pen.fillStyle = colour;
  pen.fillRect(x, y, width, height);
}

function oval(pen: Pen, colour: string, x: number, y: number, across: number, down: number): void {
  pen.fillStyle = colour;
  pen.beginPath();
  pen.ellipse(x, y, across, down, 0, 0, 2 * Math.PI);
  pen.fill();
}

/** Streaks and specks of damp. */
function age(pen: Pen, random: Random, streak: number): void {
  for (let mark = 0; mark < 260; mark++)
    block(pen, '#0a080410', random.int(SIZE), random.int(SIZE) - 20, 1 + random.int(6), random.int(streak));
  for (let mark = 0; mark < 2500; mark++)
    block(pen, mark % 3 ? '#00000018' : '#ffffff0c', random.int(SIZE), random.int(SIZE), 1, 2);
}

/** One tile of wall from floor to ceiling: paper above panelling. */
export const wallTexture = (): Texture =>
  painted('wallpaper', (pen, random) => {
    block(pen, '#6c7362', 0, 0, SIZE, SIZE);
    for (let x = 0; x < SIZE; x += 32) {
      block(pen, '#575e50', x, 0, 5, SIZE);
      for (let y = x % 64 ? 8 : 20; y < 170; y += 24) {
        oval(pen, '#878a70', x + 18, y, 2.5, 7);
        oval(pen, '#878a70', x + 18, y + 1, 7, 2);
      }
    }
    block(pen, '#4d3624', 0, 172, SIZE, 84);
    for (let x = 0; x < SIZE; x += 64) {
      block(pen, '#2a1c12', x + 7, 186, 50, 50);
      block(pen, '#573e29', x + 10, 189, 45, 45);
    }
    for (const y of [0, 168, 246]) {
      block(pen, '#2f2015', 0, y, SIZE, 10);
      block(pen, '#6a4d33', 0, y + 1, SIZE, 2);
    }
    age(pen, random, 90);
  });

export const floorTexture = (): Texture =>
  painted('boards', (pen, random) => {
    for (let x = 0; x < SIZE; x += 32) {
      block(pen, `hsl(27 32% ${24 + random.int(9)}%)`, x, 0, 32, SIZE);
      block(pen, '#1a110a', x, 0, 1.5, SIZE);
      block(pen, '#1a110a', x, random.int(SIZE), 32, 1.5);
    }
    age(pen, random, 160);
  });

export const ceilingTexture = (): Texture =>
  painted('plaster', (pen, random) => {
    block(pen, '#69645a', 0, 0, SIZE, SIZE);
    block(pen, '#2f2015', 0, 0, SIZE, 20);
    block(pen, '#2f2015', 0, 0, 20, SIZE);
    age(pen, random, 14);
  });

export const portraitTexture = (): Texture =>
  painted('portrait', (pen, random) => {
    block(pen, '#8a6c2e', 0, 0, SIZE, SIZE);
    block(pen, '#43320f', 14, 11, SIZE - 28, SIZE - 22);
    block(pen, '#262a26', 22, 17, SIZE - 44, SIZE - 34);
    oval(pen, '#0d0b0c', 128, 196, 76, 43);
    oval(pen, '#0d0b0c', 128, 100, 50, 58);
    oval(pen, '#b5ab94', 128, 108, 34, 42);
    for (const x of [113, 143]) {
      oval(pen, '#0d0b0c', x, 101, 8, 6);
      block(pen, '#2c0d0b90', x - 1, 104, 3, 20 + random.int(20));
    }
    age(pen, random, 60);
  });

export const haloTexture = (): Texture =>
  painted('halo', (pen) => {
    const gradient = pen.createRadialGradient(SIZE / 2, SIZE / 2, 0, SIZE / 2, SIZE / 2, SIZE / 2);
    gradient.addColorStop(0, '#fff');
    gradient.addColorStop(0.25, '#ffffff50');
    gradient.addColorStop(1, '#ffffff00');
    pen.fillStyle = gradient;
    pen.fillRect(0, 0, SIZE, SIZE);
  });

import { type Box, short } from '../svg.ts';
import type { Point } from './picture-geometry.ts';

/** In pixels: edges stay visible on the largest circuits. */
const THINNEST = 0.7;

/** Draws shapes that are given in tiles, with `centre` at the middle of `box`. */
export class Canvas {
  readonly box: Box;
  readonly centre: Point;
  /** Pixels a tile. */
  readonly scale: number;

  constructor(box: Box, centre: Point, scale: number) {
    this.box = box;
    this.centre = centre;
    this.scale = scale;
  }

  pixel([x, y]: Point): Point {
    return [
      short(this.box.x + this.box.width / 2 + (x - this.centre[0]) * this.scale),
      short(this.box.y + this.box.height / 2 - (y - this.centre[1]) * this.scale),
    ];
  }

  length(tiles: number): number {
    return Math.round(tiles * this.scale * 100) / 100;
  }

  fill(outline: readonly Point[], colour: string, style = ''): string {
    return `<path d="${this.#path(outline)}Z" fill="${colour}" ${style}/>`;
  }

  stroke(lines: readonly (readonly Point[])[], colour: string, width: number, style = ''): string {
    const path = lines.map((line) => this.#path(line)).join('');
    const pixels = Math.max(THINNEST, this.length(width));
    return `<path d="${path}" fill="none" stroke="${colour}" stroke-width="${pixels}" ${style}/>`;
  }

  dashes(on: number, off: number): string {
    return `stroke-dasharray="${this.length(on)} ${this.length(off)}"`;
  }

  #path(points: readonly Point[]): string {
    return `M${points.map((point) => this.pixel(point).join(',')).join(' ')}`;
  }
}

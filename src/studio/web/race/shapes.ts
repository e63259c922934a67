import { BoxGeometry, BufferGeometry, Color, Float32BufferAttribute, Vector3 } from 'three';
import type { Point } from './road.ts';

/** three.js and glTF have y up, so north is -z. */
export const inScene = ({ x, y, height }: Point): Vector3 => new Vector3(x, height, -y);

/** Gathers coloured faces into one flat-shaded geometry, which takes one call to draw. */
export class Shapes {
  readonly #positions: number[] = [];
  readonly #colours: number[] = [];

  /** The corners go anticlockwise, seen from the front. */
  quad(colour: string, ...corners: Point[]): this {
    const [a, b, c, d] = corners.map(inScene);
    for (const [p, q, r] of [
      [a, b, c],
      [a, c, d],
    ]) {
      // A wall that tapers to nothing has a triangle with no area, and so no normal.
      if (p.equals(q) || q.equals(r) || r.equals(p)) continue;
      this.#add(colour, [...p, ...q, ...r]);
    }
    return this;
  }

  solid(colour: string, geometry: BufferGeometry): this {
    return this.#add(colour, (geometry.index ? geometry.toNonIndexed() : geometry).attributes.position.array);
  }

  box(colour: string, size: [number, number, number], centre: Iterable<number>): this {
    const [x, y, z] = centre;
    return this.solid(colour, new BoxGeometry(...size).translate(x, y, z));
  }

  geometry(): BufferGeometry {
    const geometry = new BufferGeometry()
      .setAttribute('position', new Float32BufferAttribute(this.#positions, 3))
      .setAttribute('color', new Float32BufferAttribute(this.#colours, 3));
    geometry.computeVertexNormals();
    return geometry;
  }

  #add(colour: string, positions: ArrayLike<number>): this {
    const { r, g, b } = new Color(colour);
    for (let at = 0; at < positions.length; at += 3) {
      this.#positions.push(positions[at], positions[at + 1], positions[at + 2]);
      this.#colours.push(r, g, b);
    }
    return this;
  }
}

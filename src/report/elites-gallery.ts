import type { Elite, Elites } from '../core/designer.ts';

const GALLERY_SIZE = 6;
/** The share of the elites, from the best down, that count as good. */
const GOOD_SHARE = 1 / 3;

/** The best design, then each time the good one that lies farthest on the grid from those already chosen. */
export function pickGallery<Content>({ axes, designs }: Elites<Content>): Elite<Content>[] {
  const good = designs.slice(0, Math.max(GALLERY_SIZE, Math.ceil(designs.length * GOOD_SHARE)));
  const extents = axes.map((_, axis) => {
    const cells = designs.map(({ cell }) => cell[axis]);
    return Math.max(1, Math.max(...cells) - Math.min(...cells));
  });
  const apart = (first: Elite, second: Elite): number =>
    Math.hypot(...extents.map((extent, axis) => (first.cell[axis] - second.cell[axis]) / extent));
  const chosen = good.splice(0, 1);
  while (chosen.length < GALLERY_SIZE && good.length > 0) {
    const gaps = good.map((elite) => Math.min(...chosen.map((other) => apart(elite, other))));
    chosen.push(...good.splice(gaps.indexOf(Math.max(...gaps)), 1));
  }
  return chosen;
}

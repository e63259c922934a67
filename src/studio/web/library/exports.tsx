import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Level } from '../../../play/index.ts';
import { download, messageOf, Problem, svgUrl } from '../common.tsx';
import { stagecraftOf } from '../stagecraft.ts';

const PNG_LONG_SIDE = 2000;

async function pngOf(svg: string): Promise<Blob> {
  const image = new Image();
  image.src = svgUrl(svg);
  await image.decode();
  const scale = PNG_LONG_SIDE / Math.max(image.width, image.height);
  const canvas = document.createElement('canvas');
  [canvas.width, canvas.height] = [Math.round(image.width * scale), Math.round(image.height * scale)];
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!png) throw new Error('The browser could not draw it. Export the SVG instead.');
  return png;
}

const designFile = ({ game, content }: Level): string =>
  `${JSON.stringify({ format: 'edrl-design', formatVersion: 1, game, ...content }, null, 2)}\n`;

export function Exports({ level, svg }: { level: Level; svg: string }): JSX.Element {
  const [problem, setProblem] = useState<string>();
  const button = (
    label: string,
    ending: string,
    type: string,
    make: () => BlobPart | Promise<BlobPart>,
  ): JSX.Element => {
    async function save(): Promise<void> {
      setProblem(undefined);
      try {
        download(`${level.game}.${ending}`, await make(), type);
      } catch (error) {
        setProblem(`The ${label} export failed: ${messageOf(error)}`);
      }
    }
    return (
      <button type="button" aria-label={`Export ${label}`} onClick={save}>
        {label}
      </button>
    );
  };
  return (
    <div>
      <div class="row">
        {button('JSON', 'json', 'application/json', () => designFile(level))}
        {button('SVG', 'svg', 'image/svg+xml', () => svg)}
        {button('PNG', 'png', 'image/png', () => pngOf(svg))}
        {button('glTF', 'glb', 'model/gltf-binary', async () =>
          (await stagecraftOf(level)).exportGltf(level),
        )}
      </div>
      <Problem message={problem} />
    </div>
  );
}

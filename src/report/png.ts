import { createRequire } from 'node:module';

/** It has Arial's widths, so text takes the same room as in a browser. */
const FONT = 'Arimo';
/** Pixels of the PNG for each unit of the SVG: a track then prints 16 cm wide at 300 dots an inch. */
const ZOOM = 2;

function fontFile(weight: string): string {
  return createRequire(import.meta.url).resolve(`@expo-google-fonts/arimo/${weight}/Arimo_${weight}.ttf`);
}

/** All text is set in one packaged font, so the picture is the same on every machine. */
export async function svgToPng(svg: string): Promise<Uint8Array> {
  const { renderAsync } = await import('@resvg/resvg-js');
  const image = await renderAsync(svg, {
    background: 'white',
    fitTo: { mode: 'zoom', value: ZOOM },
    font: {
      loadSystemFonts: false,
      fontFiles: ['400Regular', '700Bold'].map(fontFile),
      defaultFontFamily: FONT,
      sansSerifFamily: FONT,
      serifFamily: FONT,
      monospaceFamily: FONT,
    },
  });
  return image.asPng();
}

import { expect, it } from 'vitest';
import { svgToPng } from '../../src/report/png.ts';

const draw = async (body) =>
  Buffer.from(await svgToPng(`<svg xmlns="http://www.w3.org/2000/svg" width="60" height="20">${body}</svg>`));

it('gives a PNG of twice the size', async () => {
  const png = await draw('');
  expect(png.toString('latin1', 1, 4)).toBe('PNG');
  expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([120, 40]);
});

it('sets text in the packaged font, whatever font it asks for', async () => {
  const lap = (font) => draw(`<text y="15" font-family="${font}">Lap 1</text>`);
  const png = await lap('Helvetica, Arial, sans-serif');
  expect(png.equals(await draw(''))).toBe(false);
  for (const font of ['DejaVu Sans', 'No Such Font']) expect(png.equals(await lap(font))).toBe(true);
});

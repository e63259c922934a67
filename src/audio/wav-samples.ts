/** Reads the sample at a byte offset, with full scale at 1. */
export type SampleReader = (view: DataView, at: number) => number;

const [PCM, FLOAT, A_LAW, MU_LAW] = [1, 3, 6, 7];

/** As in openSMILE, full scale is the largest positive integer. */
export const FULL_SCALE_16 = 32767;

// The two companding laws of ITU-T G.711.
function expandALaw(byte: number): number {
  const code = byte ^ 0x55;
  const exponent = (code >> 4) & 7;
  const step = ((code & 15) << 4) + 8;
  return (code & 0x80 ? 1 : -1) * (exponent === 0 ? step : (step + 256) << (exponent - 1));
}

function expandMuLaw(byte: number): number {
  const code = ~byte;
  const biased = (((code & 15) << 3) + 132) << ((code >> 4) & 7);
  return code & 0x80 ? 132 - biased : biased - 132;
}

/** Undefined for a coding that is not read. */
export function sampleReader(coding: number, bytes: number, little: boolean): SampleReader | undefined {
  const [high, low] = little ? [2, 0] : [0, 1];
  const readers: Record<number, Record<number, SampleReader>> = {
    [PCM]: {
      1: (view, at) => (view.getUint8(at) - 128) / 127,
      2: (view, at) => view.getInt16(at, little) / FULL_SCALE_16,
      3: (view, at) => ((view.getInt8(at + high) << 16) | view.getUint16(at + low, little)) / 0x7fffff,
      4: (view, at) => view.getInt32(at, little) / 0x7fffffff,
    },
    [FLOAT]: {
      4: (view, at) => view.getFloat32(at, little),
      8: (view, at) => view.getFloat64(at, little),
    },
    [A_LAW]: { 1: (view, at) => expandALaw(view.getUint8(at)) / FULL_SCALE_16 },
    [MU_LAW]: { 1: (view, at) => expandMuLaw(view.getUint8(at)) / FULL_SCALE_16 },
  };
  return readers[coding]?.[bytes];
}

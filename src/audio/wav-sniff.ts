import { InputError } from '../core/errors.ts';

/** Matched against a file's first bytes, read as Latin-1. */
const OTHER_FORMATS: readonly [start: RegExp, name: string][] = [
  [/^OggS/, 'an Ogg'],
  [/^fLaC/, 'a FLAC'],
  [/^.{4}ftyp/s, 'an M4A or MP4'],
  [/^FORM.{4}AIF/s, 'an AIFF'],
  [/^\xff[\xf0\xf1\xf8\xf9]/, 'an AAC'],
  [/^(ID3|\xff[\xe2\xe3\xf2\xf3\xfa\xfb])/, 'an MP3'],
  [/^caff/, 'a Core Audio (CAF)'],
  [/^\.snd/, 'a Sun AU'],
  [/^0&\xb2u/, 'a Windows Media (WMA)'],
  [/^.E\xdf\xa3/, 'a WebM or Matroska'],
  [/^RIFF.{4}AVI /s, 'an AVI'],
  [/^riff/, 'a Wave64'],
  [/^wvpk/, 'a WavPack'],
  [/^#!AMR/, 'an AMR'],
];

export const CONVERT = 'Convert it with "ffmpeg -i INPUT OUTPUT.wav", or export it from Audacity as PCM WAV.';

/** Says what a file is, given that it is no WAV. */
export function notWav(file: string, start: string): InputError {
  if (start === '') return new InputError(`${file} is empty. Copy or export the sound again.`);
  if (start.startsWith('version https://git-lfs'))
    return new InputError(`${file} is a Git LFS pointer, not the sound. Fetch it with "git lfs pull".`);
  if (start.startsWith('MThd'))
    return new InputError(`${file} is a MIDI score, not audio. Render it to WAV with a synthesiser.`);
  const format = OTHER_FORMATS.find(([pattern]) => pattern.test(start))?.[1];
  return new InputError(`${file} is ${format ? `${format} file, not WAV` : 'not a WAV file'}. ${CONVERT}`);
}

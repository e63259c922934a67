import { DESIGN_METHODS } from './design/methods.ts';
import { LIBRARY_METHODS } from './library/methods.ts';
import { RECORDING_METHODS } from './recording/methods.ts';
import { SOUND_METHODS } from './sound-methods.ts';
import { STUDY_METHODS } from './study/methods.ts';
import { SURVEY_METHODS } from './survey/methods.ts';

export const METHODS = {
  ...DESIGN_METHODS,
  ...LIBRARY_METHODS,
  ...RECORDING_METHODS,
  ...SOUND_METHODS,
  ...STUDY_METHODS,
  ...SURVEY_METHODS,
};

export type Methods = typeof METHODS;

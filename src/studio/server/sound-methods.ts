export const SOUND_METHODS = {};

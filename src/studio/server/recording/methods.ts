export const RECORDING_METHODS = {};

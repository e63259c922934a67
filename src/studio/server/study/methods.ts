export const STUDY_METHODS = {};

export const DESIGN_METHODS = {};

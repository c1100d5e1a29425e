import type { Design } from '../design';

/** Designs with nonlinear moments, quantiles and instruments. */
export const appendixDesigns: readonly Design[] = [];

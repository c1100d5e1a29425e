import type { Design } from '../design';

/** A design for each linear model. */
export const modelDesigns: readonly Design[] = [];

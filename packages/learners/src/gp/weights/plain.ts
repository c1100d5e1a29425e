import { cellMeans } from '../cells';
import { independent } from '../clustering';
import type { Kernel } from '../learn';
import { roomFor } from '../likelihood';
import { searches } from '../search';
import type { Variable } from '../variables';

/** A kernel that has seen no target: the means of the treatment cells alone. */
export const plainKernel = (variables: readonly Variable[], rows: number): Kernel => ({
  variables,
  derived: [],
  clustering: independent,
  fit: { features: [], coefficients: [] },
  copies: 1,
  room: roomFor(rows),
  noisier: 1,
  search: searches.lines,
  components: cellMeans(variables),
  balanced: [],
  innerNoise: 0,
  noise: 1,
  scale: 1,
  optimism: 0,
});

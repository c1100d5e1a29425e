import type { Design } from '../../data/design';
import { fourTreated, heavyWeight, rareEvents } from './arms';
import { clusteredGmm, clusteredIv, tenClusters, unevenClusters } from './clusters';
import { fourAdopters, tenPlacebos } from './panels';

/** Designs in which a few units, clusters or events carry the estimate, however large `n` is. */
export const smallDesigns: readonly Design[] = [
  fourTreated,
  heavyWeight,
  rareEvents,
  tenClusters,
  unevenClusters,
  clusteredIv,
  clusteredGmm,
  fourAdopters,
  tenPlacebos,
];

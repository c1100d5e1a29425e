import type { Design } from '../../data/design';
import { choice } from './choice';
import { gmm } from './gmm';
import { iv } from './iv';
import { nestedInstruments } from './nested-instruments';
import { proximal } from './proximal';
import { quantile } from './quantile';
import { quantileOfMean } from './quantile-of-mean';

/** Designs with nonlinear moments, quantiles and instruments. */
export const appendixDesigns: readonly Design[] = [
  choice,
  quantile,
  quantileOfMean,
  gmm,
  iv,
  proximal,
  nestedInstruments,
];

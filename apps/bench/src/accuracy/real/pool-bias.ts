import type { Measured } from '../cache';
import { biasByLabel } from '../figures';
import { plantedFamilies } from './planted';

/** Each pool's mean bias in standard errors, the largest first. Only a planted cell has pools. */
export function poolBiases(each: Measured, name: string): [string, number][] {
  const family = plantedFamilies.find((planted) => planted.name === each.cell.design);
  if (!family) return [];
  return biasByLabel(each, name, (run) => family.poolAt(run - 1).name).sort(
    ([, a], [, b]) => Math.abs(b) - Math.abs(a),
  );
}

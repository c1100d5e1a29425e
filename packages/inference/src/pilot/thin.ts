import { unitDraw } from '@riesz/core';
import { rowsToLearn } from '@riesz/core/columns';
import { lookUp } from '@riesz/core/engine';
import { type Sample, unitCount } from '@riesz/regression';
import { hasFixedEffects } from '../absorb/training';
import { stratify } from '../crossfit/folds';

/** The part of the pilot's rows that is set aside for the strata evenly, so that no rare cell is lost. */
const RESERVED = 0.05;
/** With fewer clusters than this left, rows are thinned inside the clusters. */
const FEWEST_UNITS = 200;

/** The sample with each large subgroup thinned at random, by unit. Fixed effects need every row. */
export function thinByUnit(sample: Sample, seed: number): Sample {
  const { length } = sample.frame;
  if (rowsToLearn(length) === length || hasFixedEffects(sample)) return sample;
  const [{ units }, { ids, count }] = [sample, stratify(sample)];
  const thin = (rows: Int32Array): Int32Array => {
    const sizes = new Int32Array(count);
    for (const row of rows) sizes[ids[units[row]]]++;
    const most = rowsToLearn(rows.length);
    const share = most / rows.length;
    const byUnit = share * unitCount(sample) >= FEWEST_UNITS;
    return rows.filter((row) => {
      const reserved = (RESERVED * most) / (count * sizes[ids[units[row]]]);
      return unitDraw(seed, byUnit ? units[row] : row) < Math.max(share, reserved);
    });
  };
  const kept = new Map([...new Set(sample.subgroups.values())].map((rows) => [rows, thin(rows)]));
  const subgroups = [...sample.subgroups].map(
    ([term, rows]) => [term, lookUp(kept, rows)] as const,
  );
  return { ...sample, subgroups: new Map(subgroups) };
}

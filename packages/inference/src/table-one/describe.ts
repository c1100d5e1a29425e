import { type Column, gather } from '@riesz/core';
import { distinctValues, valueLabel } from '@riesz/core/columns';
import type { Observations } from '@riesz/regression';
import type { WeightedArm } from './arms';
import type { CovariateBalance, Described } from './format';

/** A category with more labels than this has no rows. */
export const MOST_LABELS = 100;

/** The weighted mean and unbiased variance of the values that are there. Equal weights divide by n − 1. */
function measure(
  values: Float64Array,
  weights: Float64Array,
  counts?: Float64Array,
): [mean: number, variance: number] {
  const centre = values.find((value) => !Number.isNaN(value)) ?? NaN;
  let total = 0;
  let squares = 0;
  let first = 0;
  let second = 0;
  for (let i = 0; i < values.length; i++) {
    const gap = values[i] - centre;
    const weight = weights[i];
    if (Number.isNaN(gap)) continue;
    total += weight;
    squares += counts ? (weight * weight) / counts[i] : weight * weight;
    first += weight * gap;
    second += weight * gap * gap;
  }
  const spread = second - (first * first) / total;
  return [centre + first / total, spread > 0 ? spread / (total - squares / total) : 0];
}

/** The row of Table 1 for two arms' figures; nothing if either arm has no value. */
export function compareArms(
  name: string,
  treated: Described,
  control: Described,
): CovariateBalance[] {
  if (!Number.isFinite(treated.mean + control.mean)) return [];
  const variance = ({ mean, sd }: Described): number =>
    sd === undefined ? mean * (1 - mean) : sd * sd;
  const unit = Math.sqrt((variance(treated) + variance(control)) / 2);
  const standardise = (gap: number): number | undefined =>
    unit > 0 && Number.isFinite(gap) ? gap / unit : gap === 0 ? 0 : undefined;
  const before = standardise(treated.mean - control.mean);
  const after = standardise((treated.weighted ?? NaN) - (control.weighted ?? NaN));
  return [{ name, treated, control, before, after }];
}

/** A number's row, or one for each label; and one for the share that is missing, if any is. */
export function describeCovariate(
  { counts }: Observations,
  arms: readonly [treated: WeightedArm, control: WeightedArm],
  name: string,
  column: Column,
): CovariateBalance[] {
  const gathered = arms.map(({ rows }) => gather(column.values, rows));
  const row = (title: string, values: Float64Array[], isShare: boolean): CovariateBalance[] => {
    const [treated, control] = arms.map(({ rows, before, after }, k): Described => {
      const [mean, variance] = measure(values[k], before, counts && gather(counts, rows));
      const [weighted] = after ? measure(values[k], after) : [NaN];
      return {
        mean,
        sd: isShare ? undefined : Math.sqrt(variance),
        weighted: Number.isFinite(weighted) ? weighted : undefined,
      };
    });
    return compareArms(title, treated, control);
  };
  const share = (title: string, flag: (value: number) => number): CovariateBalance[] => {
    const flags = gathered.map((own) => own.map(flag));
    return flags.some((own) => own.includes(1)) ? row(title, flags, true) : [];
  };
  const levels = distinctValues(column, column.levels ? MOST_LABELS : 2);
  const present = column.levels
    ? levels.flatMap((level) =>
        share(`${name}=${valueLabel(column, level)}`, (value) =>
          Number.isNaN(value) ? NaN : +(value === level),
        ),
      )
    : row(
        name,
        gathered,
        levels.every((level) => level === 0 || level === 1),
      );
  const hasGaps = gathered.some((own) => own.includes(NaN));
  return hasGaps
    ? [...present, ...share(`${name} missing`, (value) => +Number.isNaN(value))]
    : present;
}

import type { Stage } from '@riesz/core/engine';
import { rowsOf, type Sample, treatmentsOf, unitCount } from '@riesz/regression';

/** A smaller cell is rare, and is better left to what a learner can borrow from the others. */
const FEWEST_ROWS = 10;

/** The clusters that hold the whole of one of a regression's treatment cells. */
function findLoneClusters(sample: Sample, stage: Stage): number[] {
  const { frame, units } = sample;
  const treatments = treatmentsOf(sample, stage).map((name) => frame.column(name).values);
  const cells = new Map<string, { unit: number; rows: number }>();
  for (const row of treatments.length > 0 ? rowsOf(sample, stage) : []) {
    const key = treatments.map((values) => values[row]).join();
    const cell = cells.get(key) ?? { unit: units[row], rows: 0 };
    if (cell.rows++ === 0) cells.set(key, cell);
    if (cell.unit !== units[row]) cell.unit = -1;
  }
  return [...cells.values()].flatMap(({ unit, rows }) =>
    unit >= 0 && rows >= FEWEST_ROWS ? unit : [],
  );
}

/**
 * Lets folds part the rows of a cluster that is a whole treatment cell, such as the one state of a
 * cohort. Held out whole, it would leave nothing to fit that cell on. Variances still keep it whole.
 */
export function splitLoneClusters(sample: Sample): Sample {
  if (unitCount(sample) === sample.units.length) return sample;
  const lone = new Set(sample.graph.stages.flatMap((stage) => findLoneClusters(sample, stage)));
  if (lone.size === 0) return sample;
  let unit = -1;
  const units = sample.units.map((cluster, row, all) =>
    lone.has(cluster) || cluster !== all[row - 1] ? ++unit : unit,
  );
  return { ...sample, units };
}

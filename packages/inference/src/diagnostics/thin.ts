import { unitDraw } from '@riesz/core';
import type { Sample } from '@riesz/regression';

/** The sample with each subgroup cut to at most `size` rows. */
export function thin(sample: Sample, size: number): Sample {
  if (sample.frame.length <= size) return sample;
  const kept = new Map<Int32Array, Int32Array>();
  for (const rows of new Set(sample.subgroups.values())) {
    if (rows.length <= size) continue;
    // One row from each stretch, at a scrambled place so that no period in the data's order matters.
    const start = (i: number): number => Math.floor((i * rows.length) / size);
    kept.set(
      rows,
      new Int32Array(size).map(
        (_, i) => rows[start(i) + Math.floor(unitDraw(0, i) * (start(i + 1) - start(i)))],
      ),
    );
  }
  return {
    ...sample,
    subgroups: new Map([...sample.subgroups].map(([term, rows]) => [term, kept.get(rows) ?? rows])),
  };
}

import { RieszError } from '@riesz/core';
import { differentiate, evaluate, mentioned, type Stage, termTitle } from '@riesz/core/engine';
import { rowsOf, type Sample } from '@riesz/regression';
import type { Range } from '../infer/format';

/** The range of each bounded regression, by name. */
export type Ranges = ReadonlyMap<string, Range>;

function outcomeRange(
  { frame }: Sample,
  stage: Stage,
  rows: Int32Array,
  bounds?: Range,
): Range | undefined {
  const target = evaluate(stage.of, rows, { frame });
  if (stage.loss.kind === 'logit' || target.every((value) => value === 0 || value === 1))
    return [0, 1];
  const outside = bounds ? target.findIndex((value) => value < bounds[0] || value > bounds[1]) : -1;
  if (outside < 0) return bounds;
  throw new RieszError(
    'outside-bounds',
    `The target of ${termTitle(stage)} is ${target[outside]} at ${frame.describeRow(rows[outside])}, outside the bounds [${bounds?.join(', ')}]. Widen "bounds", or leave it out.`,
  );
}

/** What a linear formula can reach while the regressions inside it keep to their ranges. */
function formulaRange(
  { frame }: Sample,
  stage: Stage,
  rows: Int32Array,
  ranges: Ranges,
): Range | undefined {
  const lower = evaluate(stage.of, rows, {
    frame,
    predict: (site) => new Float64Array(site.rows.length),
  });
  const upper = lower.slice();
  differentiate(
    stage.of,
    rows,
    new Float64Array(rows.length).fill(1),
    { frame },
    {
      regression(site, coefficients) {
        const [least, most] = ranges.get(site.regression) ?? [-Infinity, Infinity];
        for (let i = 0, j = 0; j < site.rows.length; i++) {
          if (rows[i] !== site.rows[j]) continue;
          const coefficient = coefficients[j++];
          if (coefficient === 0) continue;
          lower[i] += Math.min(coefficient * least, coefficient * most);
          upper[i] += Math.max(coefficient * least, coefficient * most);
        }
      },
    },
  );
  const [least, most] = [
    lower.reduce((a, b) => Math.min(a, b)),
    upper.reduce((a, b) => Math.max(a, b)),
  ];
  return least < most && most - least < Infinity ? [least, most] : undefined;
}

/** Outcomes of 0 and 1, or within `bounds`, and every regression that they keep within a range. */
export function findRanges(sample: Sample, bounds?: Range): Ranges {
  const ranges = new Map<string, Range>();
  for (const stage of sample.graph.stages) {
    const rows = rowsOf(sample, stage);
    const range =
      mentioned(stage.of, 'call').length === 0
        ? outcomeRange(sample, stage, rows, bounds)
        : formulaRange(sample, stage, rows, ranges);
    if (range) ranges.set(stage.name, range);
  }
  return ranges;
}

import { findCopies } from '@riesz/core/columns';
import { mentioned } from '@riesz/core/engine';
import { type Sample, termsOf, unitCount } from '@riesz/regression';

/**
 * For each row, the first that it is a copy of in all the columns that the formulas read. Nothing, if
 * none is a copy or if the rows have clusters, which say themselves what belongs together.
 */
export function copiesIn(sample: Sample, find = findCopies): Int32Array | undefined {
  const { frame, graph } = sample;
  if (unitCount(sample) < frame.length) return undefined;
  const inputs = new Set(
    graph.stages.flatMap(({ given, instruments = [] }) => [...given, ...instruments]),
  );
  const read = termsOf(graph).flatMap(({ of, among }) =>
    [of, among ?? []].flat().flatMap((own) => mentioned(own, 'column')),
  );
  const targets = new Set(read.filter((name) => !inputs.has(name)));
  const valuesOf = (names: ReadonlySet<string>): Float64Array[] =>
    [...names].sort().map((name) => frame.column(name).values);
  return inputs.size > 0 ? find(valuesOf(inputs), valuesOf(targets)) : undefined;
}

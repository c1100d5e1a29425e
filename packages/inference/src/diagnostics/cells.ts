import { type Frame, gather, positionsWhere } from '@riesz/core';
import { gatherRows, valueLabel } from '@riesz/core/columns';
import type { Stage } from '@riesz/core/engine';
import { type Sample, treatmentsOf } from '@riesz/regression';
import type { LossTerms, WeightedPoints } from './loss-terms';

/** A held-out Riesz problem within one joint cell of its regression's treatments. */
export interface TreatmentCell {
  /** Such as `d1 = 1, d2 = 0`, if the regression has treatments. */
  readonly label?: string;
  /** The value of each treatment. */
  readonly levels: ReadonlyMap<string, number>;
  readonly observed: WeightedPoints;
  readonly needed: WeightedPoints;
}

/** An input's value at each point. */
export const inputAt = (
  frame: Frame,
  { rows, set }: Pick<WeightedPoints, 'rows' | 'set'>,
  name: string,
): Float64Array => set.get(name) ?? gather(frame.column(name).values, rows);

function joined(frame: Frame, parts: readonly WeightedPoints[]): WeightedPoints {
  const length = parts.reduce((total, { rows }) => total + rows.length, 0);
  const fill = <Into extends Int32Array | Float64Array>(
    into: Into,
    read: (part: WeightedPoints) => Into,
  ): Into => {
    parts.reduce((offset, part) => (into.set(read(part), offset), offset + part.rows.length), 0);
    return into;
  };
  const numbers = (read: (part: WeightedPoints) => Float64Array): Float64Array =>
    fill<Float64Array>(new Float64Array(length), read);
  const names = new Set(parts.flatMap(({ set }) => [...set.keys()]));
  return {
    rows: fill<Int32Array>(new Int32Array(length), ({ rows }) => rows),
    set: new Map([...names].map((name) => [name, numbers((part) => inputAt(frame, part, name))])),
    mass: numbers(({ mass }) => mass),
    values: numbers(({ values }) => values),
  };
}

function where(
  { rows, set, mass, values }: WeightedPoints,
  test: (point: number) => boolean,
): WeightedPoints {
  const positions = positionsWhere(rows.length, test);
  return {
    rows: gatherRows(rows, positions),
    set: new Map([...set].map(([name, column]) => [name, gather(column, positions)])),
    mass: gather(mass, positions),
    values: gather(values, positions),
  };
}

/** The folds' parts as one problem. */
export const joinFolds = (frame: Frame, pieces: readonly LossTerms[]): TreatmentCell => ({
  levels: new Map(),
  observed: joined(
    frame,
    pieces.map(({ observed }) => observed),
  ),
  needed: joined(
    frame,
    pieces.flatMap(({ needed }) => needed),
  ),
});

/** A cell with less of the linear term than this says little about the estimate. */
const LEAST_SHARE = 0.02;

export const absoluteSum = (mass: Float64Array): number => {
  let total = 0;
  for (let i = 0; i < mass.length; i++) total += Math.abs(mass[i]);
  return total;
};

function split(frame: Frame, cell: TreatmentCell, name: string, least: number): TreatmentCell[] {
  const [observed, needed] = [
    inputAt(frame, cell.observed, name),
    inputAt(frame, cell.needed, name),
  ];
  const sizes = new Map<number, number>();
  for (let i = 0; i < needed.length; i++)
    sizes.set(needed[i], (sizes.get(needed[i]) ?? 0) + Math.abs(cell.needed.mass[i]));
  return [...sizes]
    .filter(([, size]) => size > least)
    .sort(([a], [b]) => a - b)
    .map(([level]) => ({
      label: `${cell.label ? `${cell.label}, ` : ''}${name} = ${valueLabel(frame.column(name), level)}`,
      levels: new Map([...cell.levels, [name, level]]),
      observed: where(cell.observed, (i) => observed[i] === level),
      needed: where(cell.needed, (i) => needed[i] === level),
    }));
}

/** The treatment cells that the estimate leans on. */
export function splitCells(sample: Sample, stage: Stage, whole: TreatmentCell): TreatmentCell[] {
  const least = LEAST_SHARE * absoluteSum(whole.needed.mass);
  return treatmentsOf(sample, stage).reduce(
    (cells, name) => cells.flatMap((cell) => split(sample.frame, cell, name, least)),
    least > 0 ? [whole] : [],
  );
}

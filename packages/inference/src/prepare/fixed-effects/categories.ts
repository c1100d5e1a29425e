import { type Frame, gather, sum } from '@riesz/core';
import { countUpTo, cumulate, distinctValues, rising } from '@riesz/core/columns';
import { counted } from '@riesz/core/messages';
import { type Sample, unitCount } from '@riesz/regression';
import { type Levels, readLevels } from '../../absorb/levels';
import { standsFor } from '../inputs';

/** A covariate with levels: a category, the cluster's id, or a set of dummies. */
export interface Category extends Levels {
  readonly columns: readonly string[];
  /** `"firm"`, for messages. */
  readonly title: string;
  /** The number of levels that occur. */
  readonly levels: number;
  /** The size of its smaller levels, those that hold a quarter of the rows: in rows, and in clusters. */
  readonly rows: number;
  readonly units: number;
}

function describeCategory(sample: Sample, columns: readonly string[]): Category {
  const { frame, units, counts } = sample;
  const copies = unitCount(sample) === units.length ? counts : undefined;
  const { ids, count } = readLevels(frame, columns);
  const [rowsIn, unitsIn] = [new Float64Array(count), new Float64Array(count)];
  const latest = new Int32Array(count).fill(-1);
  const held = new Float64Array(count);
  for (let row = 0; row < ids.length; row++) {
    const id = ids[row];
    if (id < 0) continue;
    held[id]++;
    rowsIn[id] += counts?.[row] ?? 1;
    if (latest[id] !== units[row]) unitsIn[id] += copies?.[row] ?? 1;
    latest[id] = units[row];
  }
  const quartile = (sizes: Float64Array): number => {
    const order = rising(sizes);
    return sizes[order[countUpTo(cumulate(gather(held, order)), sum(held) >> 2)]];
  };
  const [first] = columns;
  return {
    ids,
    count,
    columns,
    title:
      columns.length > 1
        ? `the ${counted(columns.length, 'dummy', 'dummies')} "${first}" to "${columns.at(-1)}"`
        : `"${first}"`,
    levels: rowsIn.filter(Boolean).length,
    rows: quartile(rowsIn),
    units: quartile(unitsIn),
  };
}

/** The rows at which a column of zeros and ones is 1; nothing for any other column. */
function findOnes(frame: Frame, name: string): number[] | undefined {
  const { values, levels } = frame.column(name);
  if (levels) return undefined;
  const ones: number[] = [];
  for (let row = 0; row < values.length; row++) {
    if (values[row] === 1) ones.push(row);
    else if (values[row] !== 0 && !Number.isNaN(values[row])) return undefined;
  }
  return ones;
}

/**
 * Sets of dummies of which no two are ever 1 together, and that cover half the rows or more. The
 * rarest are placed first, so that a covariate that is constant in each level cannot split a set.
 */
function findDummySets(frame: Frame, names: readonly string[]): string[][] {
  const dummies = names.flatMap((name) => {
    const ones = findOnes(frame, name);
    return ones ? { name, ones } : [];
  });
  const sets: { members: Set<string>; taken: Uint8Array; size: number }[] = [];
  for (const { name, ones } of dummies.sort((a, b) => a.ones.length - b.ones.length)) {
    let set = sets.find(({ taken }) => ones.every((row) => taken[row] === 0));
    if (!set)
      sets.push((set = { members: new Set(), taken: new Uint8Array(frame.length), size: 0 }));
    set.members.add(name);
    set.size += ones.length;
    for (const row of ones) set.taken[row] = 1;
  }
  return sets
    .filter(({ members, size }) => members.size > 1 && 2 * size >= frame.length)
    .map(({ members }) => names.filter((name) => members.has(name)));
}

/** Whether a column holds labels, or is a column of clusters whose whole numbers are ids. */
function hasLevels(frame: Frame, name: string, clustered: readonly string[]): boolean {
  const column = frame.column(name);
  if (column.levels) return true;
  const isCluster = clustered.some((cluster) => standsFor(name, cluster));
  return isCluster && distinctValues(column).every(Number.isInteger);
}

/** Finds the categories among some covariates. Regressions that share covariates share the work. */
export function categoryFinder(
  sample: Sample,
  clustered: readonly string[],
): (covariates: readonly string[]) => Category[] {
  const { frame } = sample;
  const [byColumns, byCovariates] = [new Map<string, Category>(), new Map<string, Category[]>()];
  const describe = (columns: string[]): Category => {
    const key = JSON.stringify(columns);
    const category = byColumns.get(key) ?? describeCategory(sample, columns);
    byColumns.set(key, category);
    return category;
  };
  return (covariates) => {
    const key = JSON.stringify(covariates);
    const found =
      byCovariates.get(key) ??
      [
        ...covariates.filter((name) => hasLevels(frame, name, clustered)).map((name) => [name]),
        ...findDummySets(frame, covariates),
      ].map(describe);
    byCovariates.set(key, found);
    return found;
  };
}

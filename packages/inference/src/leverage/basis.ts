import { gather } from '@riesz/core';
import { distinctValues, product } from '@riesz/core/columns';
import { once, type Stage } from '@riesz/core/engine';
import { orthonormalise } from '@riesz/core/matrix';
import { rowsOf, type Sample, sharesOf } from '@riesz/regression';

/** The leverage of so many columns is found exactly, or of fewer where the rows are many. */
const MOST_COLUMNS = 120;
const MOST_PRODUCTS = 2e7;
const MOST_CELLS = 16;

const indicators = (values: Float64Array, most: number): Float64Array[] => {
  const levels = distinctValues({ values }, most);
  return levels.length > most ? [] : levels.map((level) => values.map((own) => +(own === level)));
};

/** Splits each cell by the rank of a value among its few rising levels. */
function refineCells(cells: Uint8Array, values: Float64Array, levels: readonly number[]): void {
  for (let i = 0; i < cells.length; i++) {
    let cell = cells[i] * levels.length;
    for (let k = 1; k < levels.length; k++) cell += +(values[i] >= levels[k]);
    cells[i] = cell;
  }
}

/** Each row's joint cell of the treatments that a regression is given, if they make a few cells. */
export function findCells(sample: Sample, stage: Stage): Uint8Array | undefined {
  const rows = rowsOf(sample, stage);
  const cells = new Uint8Array(rows.length);
  let count = 1;
  for (const name of stage.instruments ? [] : stage.given) {
    if (!sample.treatments.has(name)) continue;
    const values = gather(sample.frame.column(name).values, rows);
    const levels = distinctValues({ values }, MOST_CELLS);
    if ((count *= levels.length) > MOST_CELLS) return undefined;
    refineCells(cells, values, levels);
  }
  return count > 1 ? cells : undefined;
}

/** What a regression fitted freely on its own rows: each cell's mean, and a slope in each of `linear`. */
export function fittedBasis(
  sample: Sample,
  stage: Stage,
  ids: Uint8Array | undefined,
  linear: readonly string[],
): Float64Array[] {
  const { frame } = sample;
  const rows = rowsOf(sample, stage);
  const most = Math.min(MOST_COLUMNS, Math.sqrt(MOST_PRODUCTS / rows.length));
  const read = (name: string): Float64Array => gather(frame.column(name).values, rows);
  const cells = indicators(
    ids ? Float64Array.from(ids) : new Float64Array(rows.length),
    MOST_CELLS,
  );
  const columns = [...cells];
  for (const name of linear) {
    const room = Math.floor((most - columns.length) / cells.length);
    if (stage.absorbed?.some((absorbed) => absorbed.includes(name))) continue;
    if (room < 1 || (ids && sample.treatments.has(name))) continue;
    const own = frame.column(name).levels ? indicators(read(name), room) : [read(name)];
    columns.push(...own.flatMap((column) => cells.map((cell) => product(cell, column))));
  }
  return orthonormalise(columns, sharesOf(sample, stage));
}

/** The same, built once for all the outcomes that have these rows and inputs. */
export function recallBasis(
  sample: Sample,
  stage: Stage,
  ids: Uint8Array | undefined,
  linear: readonly string[],
): readonly Float64Array[] {
  const { frame, weights, treatments, memo } = sample;
  const columns = linear.map((name) => [name, frame.column(name)]);
  const key = ['basis', rowsOf(sample, stage), weights, ids, columns, treatments, stage.absorbed];
  return once(memo, key, () => fittedBasis(sample, stage, ids, linear));
}

import {
  allRows,
  col,
  createRandom,
  type Formula,
  gather,
  type Mean,
  RieszError,
  when,
} from '@riesz/core';
import { distinctValues } from '@riesz/core/columns';
import type { Arm } from '@riesz/core/model';
import type { Columns } from './columns';
import type { Expectation, World, Worlds } from './worlds';

/** Some inputs of a regression, which are to vary as they do in a world. */
export interface Block {
  readonly names: readonly string[];
  readonly world: World;
}

/** A block with no more combinations of values than this gets a regression for each. */
const MOST_CELLS = 4;
/** In a table of counts a row's units would share one donor, so there is no other way. */
const MOST_COUNTED_CELLS = 24;

/** The rows of a block's world that have all its values. */
function rowsOf(columns: Columns, { names, world }: Block): Int32Array {
  const values = names.map((name) => columns.source.column(name).values);
  return columns
    .rowsWhere(world.among)
    .filter((row) => !values.some((own) => Number.isNaN(own[row])));
}

/** The combinations of values that a block takes in its world, if they are few. */
function listCells(columns: Columns, block: Block): Arm[][] | undefined {
  const own = block.names.map((name) => columns.source.column(name));
  const most = columns.frequency === undefined ? MOST_CELLS : MOST_COUNTED_CELLS;
  const cells = new Map<string, Arm[]>();
  for (const row of rowsOf(columns, block)) {
    const cell = own.map(({ values, levels }) => levels?.[values[row]] ?? values[row]);
    if (cells.set(JSON.stringify(cell), cell).size > most) return undefined;
  }
  return cells.size > 0 ? [...cells.keys()].sort().map((key) => cells.get(key) ?? []) : undefined;
}

/** Adds a copy of a block in which each row has the values of a donor, drawn at random from the block's world. */
function addDonors(columns: Columns, block: Block): string[] {
  const { source, frequency } = columns;
  if (frequency !== undefined) {
    throw new RieszError(
      'invalid-option',
      `With "frequency", either the mediators or the intermediate confounders must take at most ${MOST_COUNTED_CELLS} combinations of values. Give the data with one row a unit.`,
    );
  }
  const rows = rowsOf(columns, block);
  const draws = createRandom(1).shuffle([...allRows(source.length)]);
  // With no whole row, any will do: the engine reports the gaps.
  const donors = Int32Array.from(draws, (draw) => rows[draw % rows.length] ?? draw);
  return block.names.map((name) => {
    const column = source.column(name);
    const values = gather(column.values, donors);
    return columns.add(`${name} of another ${block.world.name} unit`, { ...column, values });
  });
}

const zip = <Value>(names: readonly string[], values: readonly Value[]): Record<string, Value> =>
  Object.fromEntries(names.map((name, j) => [name, values[j]]));

/**
 * The mean of a response when two blocks of its inputs are independent given the covariates. No rows
 * are like that, so the sums are exchanged: one block is held while the other is averaged out, and
 * the result is then read at the held block's own values in its own world.
 */
export function averageIndependent(
  response: Expectation,
  blocks: readonly [Block, Block],
  name: string,
  worlds: Worlds,
  columns: Columns,
): Mean {
  const countDiscrete = ({ names }: Block): number =>
    names
      .map((own) => columns.source.column(own))
      .filter((column) => column.levels ?? distinctValues(column, 2).length <= 2).length;
  // Each discrete input that is set splits the regression into cells, and rare ones may be empty.
  const cost = (block: Block): number =>
    listCells(columns, block)?.length ?? MOST_COUNTED_CELLS + 1 + countDiscrete(block);
  const [held, free] = [...blocks].sort((a, b) => cost(a) - cost(b));
  const at = (values: readonly (Arm | Formula)[]): Formula =>
    response(free.world).at(zip(held.names, values));
  const averageOut = (
    of: Formula,
    label: string,
    further?: readonly string[],
  ): ReturnType<Expectation> =>
    worlds.expect(of, free.world, `${name} at ${label}`, further)(held.world);

  // A unit's own values only choose where its average is read, which leaves its weight nearly as it is.
  columns.exogenous.push(...held.names);
  const cells = listCells(columns, held);
  if (cells) {
    const isIn = (cell: Arm[]): Formula =>
      held.names.map((own, j) => col(own).eq(cell[j])).reduce((a, b) => a.and(b));
    const [first, ...others] = cells.map((cell): Formula => averageOut(at(cell), cell.join(', ')));
    const own = others.reduce((rest, fit, k) => when(isIn(cells[k + 1]), fit, rest), first);
    return worlds.average(own, held.world, name);
  }
  // Donors are independent of all else, so one regression on their values holds the block at any value.
  const donors = addDonors(columns, held);
  columns.exogenous.push(...donors);
  const fit = averageOut(at(donors.map(col)), "a donor's values", donors);
  return worlds.average(fit.at(zip(donors, held.names.map(col))), held.world, name);
}

import { Frame, type LazyColumn, RieszError } from '@riesz/core';
import { matchColumns } from '@riesz/core/columns';
import { listed } from '@riesz/core/messages';
import { tidy } from '../cells/words';
import type { ColumnDescription, Layout, Table } from '../description';
import { type Context, only, type Reading } from './context';
import { describeColumn } from './describe';
import type { Draft } from './draft';
import { interpret } from './interpret';
import { matchNames } from './names';
import { type Survey, survey } from './survey';
import { warnOfSeveralZones } from './zones';

interface Finished {
  column: LazyColumn;
  description: Omit<ColumnDescription, 'name'>;
}

/** A column that fails only if it is used. */
function failing(error: RieszError): Finished {
  const { code, message } = error;
  const column = (): never => {
    throw error;
  };
  return { column, description: { type: 'unreadable', fault: { code, message } } };
}

function skipped(name: string): Finished {
  const column = (): never => {
    throw new RieszError(
      'column-not-read',
      `Column "${name}" is in the file but was not read. Add it to the option columns.`,
    );
  };
  return { column, description: { type: 'skipped' } };
}

function duplicate(name: string, positions: number[]): Finished {
  const numbers = listed(positions.map((position) => position + 1));
  const message = `Columns ${numbers} of the file share the name "${name}". Rename all but the one you mean.`;
  return failing(new RieszError('duplicate-column', message));
}

function finishColumn(found: Survey, context: Context): Finished {
  try {
    const column = interpret(found, context);
    return { column, description: describeColumn(column, found) };
  } catch (error) {
    if (error instanceof RieszError) return failing(error);
    throw error;
  } finally {
    found.cells.release();
  }
}

/** Only columns of numbers testify to the decimal mark, and only columns of dates to their order. */
function conventions(
  kept: Survey[],
  { samples, settings }: Draft,
): Pick<Context, 'marks' | 'orders'> {
  const inDoubt = kept.some(
    ({ doubtful, marks, counts }) => doubtful.size > 0 || marks.has(',') || counts.date > 0,
  );
  const others = inDoubt ? samples.map((cells) => survey(cells, settings.missingValues)) : [];
  const clean = [...kept, ...others].filter(({ counts }) => counts.word === 0);
  return {
    marks: new Set(clean.flatMap((found) => [...found.marks.keys()])),
    orders: new Set(clean.flatMap((found) => [...found.orders.keys()])),
  };
}

/** Names the columns of a filled draft, and gives each its type. */
export function finish(draft: Draft, layout: Layout): Table {
  const { settings, headers, rows, warnings, place } = draft;
  if (rows === 0 || headers.length === 0) {
    const what = headers.length === 0 ? 'holds no table' : 'has column names but no rows';
    throw new RieszError('empty-file', `The file ${what}. Check the export that made it.`);
  }
  warnOfSeveralZones(draft);
  const positionsOf = (list: readonly string[] = []): Set<number> => {
    const asked = list.flatMap((entry) => [entry, ...matchColumns(entry, headers.map(tidy))]);
    const matched = asked.length > 0 ? matchNames(headers, asked) : undefined;
    return new Set(asked.flatMap((name) => matched?.get(name) ?? []));
  };
  const [verbatim, categorical, ids] = [settings.verbatim, settings.categorical, settings.ids].map(
    positionsOf,
  );
  const surveys = draft.columns.map(
    (cells, position) => cells && survey(cells, settings.missingValues, verbatim.has(position)),
  );
  const shown = conventions(
    surveys.flatMap((found) => found ?? []),
    draft,
  );
  const warn = (code: string, message: string): void => void warnings.push({ code, message });
  const finished = new Map<number, Finished>();
  const finishAt = (position: number, name: string): Finished => {
    const found = surveys[position];
    if (!found) return skipped(name);
    const listedAs = categorical.has(position) ? 'categorical' : 'inferred';
    const reading: Reading = verbatim.has(position) ? 'verbatim' : listedAs;
    const [isId, { delimiter }] = [ids.has(position), layout];
    const context = { ...shown, name, reading, isId, settings, delimiter, place, warn };
    const result = finished.get(position) ?? finishColumn(found, context);
    finished.set(position, result);
    return result;
  };
  const names = matchNames(headers, settings.columns ?? settings.categorical ?? []);
  const columns = [...names].map(([name, positions]) => {
    const header = headers[positions[0]];
    const { column, description } =
      positions.length > 1 ? duplicate(name, positions) : finishAt(positions[0], name);
    return { column, description: { name, ...(header !== name && { header }), ...description } };
  });
  const decimal = settings.decimal ?? only(shown.marks);
  return {
    frame: new Frame(
      rows,
      columns.map(({ column, description }) => [description.name, column]),
    ),
    warnings,
    description: {
      ...layout,
      ...(decimal && { decimal }),
      rows,
      columns: columns.map(({ description }) => description),
    },
  };
}

import { type FormulaLike, type Frame, type Points, RieszError } from '@riesz/core';
import { distinctValues, valueLabel, valueIn } from '@riesz/core/columns';
import { counted } from '@riesz/core/messages';
import { formulaColumns } from '@riesz/core/model';
import { addComputed, takeChecked } from '../prepare/columns';
import { type Modifier, pointsAt } from './modifiers';

/** New rows' values of a column, coded as the study's were. Gaps stay NaN. */
function recode({ input, column: name, seen }: Modifier, frame: Frame): Float64Array {
  const column = frame.column(name);
  if (!seen) {
    if (!column.levels?.length && !column.values.some((value) => Math.abs(value) === Infinity))
      return column.values;
    throw new RieszError(
      'invalid-data',
      `Column "${name}" held finite numbers in the study, but the new rows have ${column.levels ? 'text' : 'an infinite value'} there. Give them numbers.`,
    );
  }
  const codes = new Map(
    distinctValues(column).map((value) => {
      const isPlain = !column.levels && !column.calendar;
      const code = valueIn(name, input, isPlain ? value : valueLabel(column, value));
      if (seen.includes(code)) return [value, code];
      throw new RieszError(
        'unknown-level',
        `No row that the study used has "${valueLabel(column, value)}" in "${name}", so no effect can be predicted for it. Leave those rows out.`,
      );
    }),
  );
  return column.values.map((value) => codes.get(value) ?? NaN);
}

function readModifier(modifier: Modifier, frame: Frame): Float64Array {
  const { column, gaps } = modifier;
  if (gaps === 'flag')
    return frame.column(column).values.map((value) => Number(Number.isNaN(value)));
  const values = recode(modifier, frame);
  if (gaps) return values.map((value) => (Number.isNaN(value) ? gaps.fill : value));
  const first = values.findIndex(Number.isNaN);
  if (first < 0) return values;
  throw new RieszError(
    'missing-value',
    `Column "${column}" is missing on ${counted(values.filter(Number.isNaN).length, 'new row')} (first: ${frame.describeRow(first)}), and the effect is predicted from it. Fill it in, or leave those rows out.`,
  );
}

/** New rows, with those of the study's computed columns that the modifiers need. */
function addNeeded(
  modifiers: readonly Modifier[],
  frame: Frame,
  formulas: Readonly<Record<string, FormulaLike>> = {},
): Frame {
  const needed = new Set(modifiers.map(({ column }) => column));
  for (const name of needed)
    if (Object.hasOwn(formulas, name))
      for (const own of formulaColumns(formulas[name])) needed.add(own);
  const kept = Object.entries(formulas).filter(([name]) => needed.has(name));
  const added = addComputed(frame, Object.fromEntries(kept));
  return takeChecked(added.frame, added.computed);
}

/** New rows as points: a row of the study, `anchor`, with every input replaced. */
export function newPoints(
  modifiers: readonly Modifier[],
  table: Frame,
  anchor: number,
  formulas?: Readonly<Record<string, FormulaLike>>,
): Points {
  const frame = addNeeded(modifiers, table, formulas);
  return {
    ...pointsAt(modifiers, new Int32Array(frame.length).fill(anchor)),
    replaced: modifiers.map((modifier) => readModifier(modifier, frame)),
  };
}

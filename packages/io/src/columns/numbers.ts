import { type Column, RieszError } from '@riesz/core';
import { forms } from '../cells/cells';
import type { Mark } from '../cells/numerals';
import { cite, type Context, only } from './context';
import { firstRow, isDoubtful, kindAt, type Survey, valuesOf } from './survey';

const other = (mark: Mark): Mark => (mark === '.' ? ',' : '.');

/** The decimal mark of a column with only numbers such as 1,234, which prove nothing themselves. */
function inferMark(found: Survey, context: Context): Mark {
  const { doubtful } = found;
  const { name, delimiter, marks } = context;
  const row = Math.min(...doubtful.values());
  // Semicolons are the sign of a decimal comma, and commas of a decimal point.
  const usual = delimiter === ',' || (delimiter !== ';' && marks.size === 0 && !doubtful.has(','));
  const mark = only(marks) ?? (usual ? '.' : undefined);
  if (!mark) {
    throw new RieszError(
      'ambiguous-number',
      `Column "${name}" holds numbers such as ${cite(found, context, row)}, where the mark could ` +
        'start decimals or group thousands. Set the read option decimal to "." or ",".',
    );
  }
  const grouping = doubtful.get(other(mark));
  if (grouping !== undefined) {
    context.warn(
      'guessed-thousands',
      `In column "${name}", the "${other(mark)}" in ${cite(found, context, grouping)} was read as ` +
        `grouping thousands. If it starts decimals, set the read option decimal to "${other(mark)}".`,
    );
  }
  return mark;
}

function decimalMark(found: Survey, context: Context): Mark {
  const { name, settings } = context;
  const [point, comma] = [found.marks.get('.'), found.marks.get(',')];
  if (point !== undefined && comma !== undefined) {
    throw new RieszError(
      'ambiguous-number',
      `Column "${name}" mixes decimal marks: ${cite(found, context, point)} and ` +
        `${cite(found, context, comma)}. Write every number with the same one.`,
    );
  }
  if (settings.decimal) {
    const against = settings.decimal === '.' ? comma : point;
    if (against === undefined) return settings.decimal;
    throw new RieszError(
      'ambiguous-number',
      `Column "${name}" holds ${cite(found, context, against)}, but the read option decimal is ` +
        `"${settings.decimal}". Correct the cell or the option.`,
    );
  }
  if (comma !== undefined && context.marks.has('.')) {
    context.warn(
      'mixed-decimal-marks',
      `Column "${name}" was read with decimal commas, as in ${cite(found, context, comma)}, though ` +
        'other columns have decimal points. If its cells are labels, list it under categorical.',
    );
  }
  return only(found.marks.keys()) ?? (found.doubtful.size > 0 ? inferMark(found, context) : '.');
}

/** Two currencies, or percentages among bare numbers, are not on one scale. */
function checkUnits(found: Survey, context: Context, values: Float64Array): void {
  const units = new Map<string, number>();
  for (const entry of found.entries) {
    if (entry.kind !== 'number' || entry.count === 0 || !entry.numeral.unit) continue;
    if (!units.has(entry.numeral.unit)) units.set(entry.numeral.unit, entry.firstRow);
  }
  const percent = units.get('%');
  if (percent !== undefined) {
    const { cells, entries } = found;
    const isBare = (row: number): boolean =>
      kindAt(found, row) === 'number' &&
      values[row] !== 0 &&
      !(cells.forms[row] === forms.text && /[%％]/.test(entries[cells.values[row]].text));
    const bare = firstRow(found, isBare);
    if (bare >= 0) units.set('', bare);
  }
  if (units.size > 1) {
    const [first, second] = [...units.values()].map((row) => cite(found, context, row));
    throw new RieszError(
      'mixed-units',
      `Column "${context.name}" mixes units: ${first} and ${second}. Write every number in the same one.`,
    );
  }
  if (percent === undefined) return;
  context.warn(
    'percentages',
    `Column "${context.name}" holds percentages, which were read as shares: ` +
      `${cite(found, context, percent)} is ${values[percent]}.`,
  );
}

/** A column whose cells are all numbers or truth values. */
export function numberColumn(found: Survey, context: Context): Column {
  const { cells, entries, doubtful } = found;
  const mark = decimalMark(found, context);
  // Numbers that were stored as such, in an array of the right length, need no copy.
  const isReady = entries.length + doubtful.size === 0 && cells.length === cells.values.length;
  if (isReady) return { values: cells.values };
  const values = valuesOf(found, (entry) => {
    if (entry.kind === 'number') return mark === '.' ? entry.numeral.point : entry.numeral.comma;
    return entry.kind === 'truth' ? entry.value : NaN;
  });
  if (doubtful.has(other(mark))) {
    for (let row = 0; row < values.length; row++) {
      const form = cells.forms[row];
      const groups = form >= forms.comma === (mark === '.');
      if (groups && isDoubtful(values[row], form)) values[row] = Math.round(1000 * values[row]);
    }
  }
  checkUnits(found, context, values);
  return { values };
}

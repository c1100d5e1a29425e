import { type Column, RieszError } from '@riesz/core';
import { asCategorical } from '@riesz/core/columns';
import { counted } from '@riesz/core/messages';
import { forms } from '../cells/cells';
import { parseNumeral } from '../cells/numerals';
import { cite, type Context } from './context';
import { dateColumn } from './dates';
import { labelColumn } from './labels';
import { numberColumn } from './numbers';
import { type Entry, firstRow, kindAt, type Survey, textAt } from './survey';
import { labelledColumn } from './value-labels';

const present = (found: Survey, ...kinds: Entry['kind'][]): Entry[] =>
  found.entries.filter((entry) => entry.count > 0 && kinds.includes(entry.kind));

function numberAt({ cells, entries }: Survey, row: number): number {
  if (cells.forms[row] !== forms.text) return cells.values[row];
  const entry = entries[cells.values[row]];
  return entry.kind === 'number' ? entry.numeral.point : NaN;
}

function refuseStray(found: Survey, context: Context, noun: 'number' | 'date', row: number): never {
  throw new RieszError(
    'mixed-column',
    `Column "${context.name}" holds ${counted(found.counts[noun], noun)} but also ${cite(found, context, row)}. ` +
      'Correct the cell; or, if it means missing, list it under the read option missingValues; ' +
      'or, if the column holds labels, list the column under categorical.',
  );
}

/** Labels such as 0, 1-5 and 6+: words fill most rows, and are at least as varied as the numbers. */
function isMostlyWords(found: Survey): boolean {
  const { number, date, word, truth } = found.counts;
  if (number + date === 0) return true;
  if (word + truth <= number + date) return false;
  const words = present(found, 'word', 'truth').length;
  const others = new Set<number>();
  const outnumbered = (row: number): boolean => {
    const kind = kindAt(found, row);
    if (kind !== 'number' && kind !== 'date') return false;
    const value = found.cells.values[row];
    return others.add(found.cells.forms[row] === forms.text ? -0.5 - value : value).size > words;
  };
  return firstRow(found, outnumbered) < 0;
}

/** School years such as 2004-05, some of which would pass for months. */
function isYearSpans(found: Survey): boolean {
  const entries = present(found, 'word', 'date');
  const isSpan = ({ text }: Entry): boolean =>
    /^\d{4}[-/]\d\d$/.test(text) && (Number(text.slice(0, 4)) + 1) % 100 === Number(text.slice(5));
  return entries.length > 1 && entries.every(isSpan);
}

/** Measurements such as "12.5 kg" would otherwise turn into a category without a word. */
function checkMeasurements(found: Survey, context: Context): void {
  const words = present(found, 'word');
  const unitOf = ({ text }: Entry): string | undefined => {
    const match = text.length < 40 ? /^(.*\d) ?([\p{L}°][\p{L}°/²³.]*)$/u.exec(text) : null;
    return match && parseNumeral(match[1]) ? match[2] : undefined;
  };
  // A few round values, like doses, are a category in good faith.
  const measured =
    words.length > 8 || (words.length > 2 && words.some(({ text }) => /\d[.,]\d\d/.test(text)));
  const unit = measured ? unitOf(words[0]) : undefined;
  if (!unit || !words.every((entry) => unitOf(entry) === unit)) return;
  throw new RieszError(
    'number-with-unit',
    `Column "${context.name}" holds numbers with the unit "${unit}", such as ${cite(found, context, words[0].firstRow)}. ` +
      'Remove the unit to use them as numbers, or list the column under categorical to use them as labels.',
  );
}

/** Whole numbers are ids when reading them as numbers would make two of them one. */
function holdsIds(found: Survey, context: Context): boolean {
  const written = present(found, 'number');
  if (written.length === 0 || found.marks.size + found.doubtful.size > 0) return false;
  if (!written.every(({ text }) => /^-?\d+$/.test(text))) return false;
  if (written.some(({ text }) => !Number.isSafeInteger(Number(text)))) return true;
  if (!written.some(({ text }) => /^0\d/.test(text))) return false;
  // A program that stored 007 as text meant a code.
  if (found.cells.isTyped) return true;
  const spellings = new Map(written.map((entry) => [Number(entry.text), entry]));
  const clash = firstRow(found, (row) => {
    const entry = spellings.get(numberAt(found, row));
    return entry !== undefined && entry.text !== textAt(found, row);
  });
  const twin = clash < 0 ? undefined : spellings.get(numberAt(found, clash));
  if (!twin) return false;
  context.warn(
    'numbers-as-labels',
    `Column "${context.name}" holds both ${cite(found, context, twin.firstRow)} and ${cite(found, context, clash)}, ` +
      'so it was read as labels. If they are the same number, write them alike.',
  );
  return true;
}

/** A spreadsheet keeps 15 digits of a long id, and a double 16. */
function warnOfRoundedIds(found: Survey, context: Context): void {
  const { cells } = found;
  const row = firstRow(
    found,
    (at) => cells.forms[at] !== forms.text && Math.abs(cells.values[at]) > 2 ** 53,
  );
  if (row < 0) return;
  context.warn(
    'rounded-ids',
    `Column "${context.name}" holds ${cite(found, context, row)}, which the file stores rounded, ` +
      'so different ids may have become one. Export the column as text.',
  );
}

/**
 * A column that the file stores as a category is one, whatever its labels look like. Only 0 and 1,
 * or yes and no, stay numbers, so that they can be an outcome; and dates get their usual spelling.
 */
function storedCategory(found: Survey, context: Context): Column {
  const { word, date, number, truth } = found.counts;
  const hasNaLabel = present(found, 'missing').some(
    (entry) => entry.kind === 'missing' && entry.byCustom,
  );
  if (hasNaLabel) return labelColumn(found, context);
  const isOtherNumber = (row: number): boolean =>
    kindAt(found, row) === 'number' && ![0, 1].includes(numberAt(found, row));
  if (word + date === 0 && firstRow(found, isOtherNumber) < 0) return numberColumn(found, context);
  const isCertain = present(found, 'date').every(
    (entry) => entry.kind === 'date' && entry.date.dmy === entry.date.ymd && !entry.date.shortYear,
  );
  const areDates = word + number + truth === 0 && isCertain && !isYearSpans(found);
  return areDates ? asCategorical(dateColumn(found, context)) : labelColumn(found, context);
}

/** Chooses a column's type from all its cells. It throws where no reading is safe. */
export function interpret(found: Survey, context: Context): Column {
  const { cells, counts } = found;
  if (cells.fault) throw cells.fault(context.name, context.place);
  if (cells.valueLabels) return labelledColumn(found, context);
  if (context.reading !== 'inferred') {
    warnOfRoundedIds(found, context);
    return labelColumn(found, context);
  }
  if (cells.declared === 'category') return storedCategory(found, context);
  if (cells.declared) {
    const read =
      cells.declared === 'duration'
        ? 'durations, which were read as numbers of days'
        : 'times of day, which were read as shares of a day: noon is 0.5';
    context.warn('durations', `Column "${context.name}" holds ${read}.`);
  }
  const stray = (test: (kind: Entry['kind'], row: number) => boolean): number =>
    firstRow(found, (row) => kindAt(found, row) !== 'missing' && test(kindAt(found, row), row));
  if (isYearSpans(found)) return labelColumn(found, context);
  if (counts.word > 0 && isMostlyWords(found)) {
    checkMeasurements(found, context);
    return labelColumn(found, context);
  }
  if (counts.date > 0) {
    const row = stray((kind, at) => kind !== 'date' && numberAt(found, at) !== 0);
    if (row < 0) return dateColumn(found, context);
    const mostlyDates = counts.date >= counts.number || kindAt(found, row) !== 'number';
    if (mostlyDates) refuseStray(found, context, 'date', row);
  }
  if (counts.word + counts.date + counts.truth > 0) {
    // True and false may stand among zeros and ones, but among no other numbers.
    const binary =
      stray((kind, at) => kind === 'number' && ![0, 1].includes(numberAt(found, at))) < 0;
    const row = stray((kind) => kind !== 'number' && !(kind === 'truth' && binary));
    if (row >= 0) refuseStray(found, context, 'number', row);
  }
  return holdsIds(found, context) ? labelColumn(found, context) : numberColumn(found, context);
}

import { allRows, type Column } from '@riesz/core';
import { categoricalColumn, scatter } from '@riesz/core/columns';
import { counted } from '@riesz/core/messages';
import { forms } from '../cells/cells';
import { quoted } from '../faults';
import type { Context } from './context';
import { type Survey, textAt } from './survey';

/** What is left of a label without its case, its spaces, its letter widths and a final stop. */
function fold(label: string): string {
  const plain = /[^ -~]/.test(label) ? label.normalize('NFKC') : label;
  return plain.toLowerCase().replace(/\s+|(?<=\p{L})\.$/gu, '');
}

/** Gives labels that differ only in spelling their most frequent one. */
function mergeSpellings(labels: (string | undefined)[], counts: number[], context: Context): void {
  const totals = new Map<string, number>();
  labels.forEach((label, code) => {
    if (label !== undefined) totals.set(label, (totals.get(label) ?? 0) + counts[code]);
  });
  const kept = new Map<string, string>();
  for (const [label, total] of totals) {
    const key = fold(label);
    const rival = kept.get(key);
    if (rival === undefined || total > (totals.get(rival) ?? 0)) kept.set(key, label);
  }
  if (kept.size === totals.size) return;
  const examples = new Set<string>();
  labels.forEach((label, code) => {
    if (label === undefined) return;
    const spelling = (labels[code] = kept.get(fold(label)) ?? label);
    if (spelling !== label && examples.size < 3) {
      examples.add(`${quoted(label)} as ${quoted(spelling)}`);
    }
  });
  context.warn(
    'merged-labels',
    `In column "${context.name}", ${counted(totals.size - kept.size, 'label')} differed from another only ` +
      `by case, spaces or a final stop, and had to be merged: read ${[...examples].join(', ')}. ` +
      'If they are distinct, list the column under the read option verbatim.',
  );
}

/** "NA" is missing to R, but it is also Namibia and North America. */
function warnOfNamibia({ entries }: Survey, context: Context): void {
  const words = entries.filter((entry) => entry.kind === 'word');
  if (words.length < 2 || !words.every(({ text }) => /^[A-Z]{2,5}$/.test(text))) return;
  if (!words.some(({ text }) => text.length === 2)) return;
  const entry = entries.find(({ text, kind }) => text === 'NA' && kind === 'missing');
  if (!entry) return;
  context.warn(
    'na-label',
    `In column "${context.name}", "NA" was read as missing on ${counted(entry.count, 'row')}. ` +
      `If it is a code like ${quoted(words[0].text)}, list the column under the read option verbatim.`,
  );
}

/** A column of labels. Each distinct cell is spelled once, however many rows hold it. */
export function labelColumn(found: Survey, context: Context): Column {
  const verbatim = context.reading === 'verbatim';
  const { cells, entries } = found;
  const labels = entries.map(({ text, kind, count }) =>
    kind === 'missing' || count === 0 ? undefined : text,
  );
  const counts = entries.map((entry) => entry.count);
  const codesByForm: Map<number, number>[] = [];
  const values = cells.values.slice(0, cells.length);
  for (let row = 0; row < values.length; row++) {
    const form = cells.forms[row];
    if (form === forms.empty || form === forms.text) continue;
    const codes = (codesByForm[form] ??= new Map());
    let code = codes.get(values[row]);
    if (code === undefined) {
      const label = cells.valueLabels?.get(values[row]) ?? textAt(found, row);
      cells.budget.spend(label);
      codes.set(values[row], (code = labels.push(label) - 1));
      counts.push(0);
    }
    counts[code]++;
    values[row] = code;
  }
  const hasWords = found.counts.word + found.counts.truth > 0 || cells.valueLabels !== undefined;
  if (!verbatim && hasWords) {
    mergeSpellings(labels, counts, context);
    warnOfNamibia(found, context);
  }
  // pandas writes whole numbers as 12.0 once their column has a gap.
  const whole = !verbatim && !hasWords && found.doubtful.size === 0;
  // Sorting compares labels slowly, but passes once over numbers that are already in order.
  const keys = Float64Array.from(labels, (label) => (hasWords ? 0 : Number(label) || 0));
  const order = allRows(labels.length).sort((a, b) => keys[a] - keys[b]);
  const distinct = categoricalColumn(order.length, (rank) => {
    const label = labels[order[rank]];
    return whole ? label?.replace(/^(-?\d+)[.,]0+$/, '$1') : label;
  });
  const levelOf = scatter(distinct.values, order, new Float64Array(order.length));
  for (let row = 0; row < values.length; row++) {
    if (values[row] >= 0) values[row] = levelOf[values[row]];
  }
  return { values, levels: distinct.levels };
}

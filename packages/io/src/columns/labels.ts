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

/** Each label that differs from a more frequent one only in spelling, with that one. */
function findVariants(labels: (string | undefined)[], counts: number[]): Map<string, string> {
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
  const variants = new Map<string, string>();
  for (const label of kept.size < totals.size ? totals.keys() : []) {
    const usual = kept.get(fold(label)) ?? label;
    if (usual !== label) variants.set(label, usual);
  }
  return variants;
}

/** Gives labels that differ only in spelling their most frequent one. Ids stay apart. */
function mergeSpellings(labels: (string | undefined)[], counts: number[], context: Context): void {
  const variants = findVariants(labels, counts);
  if (variants.size === 0) return;
  const examples = (link: string): string =>
    [...variants]
      .slice(0, 3)
      .map((pair) => pair.map((label) => quoted(label)).join(link))
      .join(', ');
  const differed = (noun: string): string =>
    `In column "${context.name}", ${counted(variants.size, noun)} differed from another only by case, spaces or a final stop`;
  const fix = 'list the column under the read option verbatim';
  if (context.isId) {
    const message = `${differed('id')}: ${examples(' and ')}. They were kept apart. If they are one, write them alike; if not, ${fix}.`;
    return context.warn('similar-ids', message);
  }
  labels.forEach((label, code) => (labels[code] = label && (variants.get(label) ?? label)));
  context.warn(
    'merged-labels',
    `${differed('label')}, and had to be merged: read ${examples(' as ')}. If they are distinct, ${fix}.`,
  );
}

/** pandas writes whole numbers as 12.0 once their column has a gap. Ids lose that only if none merge. */
function dropZeroDecimals(labels: (string | undefined)[], { isId }: Context): void {
  const whole = labels.map((label) => label?.replace(/^(-?\d+)[.,]0+$/, '$1'));
  if (isId && new Set(whole).size < new Set(labels).size) return;
  whole.forEach((label, code) => (labels[code] = label));
}

/** The levels in the order that the file stores for a category or its value labels, if it is one. */
function storedOrder({ cells }: Survey, levels: readonly string[]): readonly string[] | undefined {
  const { valueLabels, declared, order = [] } = cells;
  if (declared !== 'category' && !valueLabels) return undefined;
  const byCode = [...(valueLabels ?? [])].sort(([a], [b]) => a - b).map(([, label]) => label);
  const present = new Set(levels);
  return [...new Set([...byCode, ...order, ...levels])].filter((label) => present.has(label));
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
  const { cells, entries } = found;
  const verbatim = context.reading === 'verbatim' || cells.isTyped;
  const labels = entries.map((entry, code) => {
    const isMissing = entry.kind === 'missing' && !(cells.isTyped && entry.byCustom);
    if (isMissing || entry.count === 0) return undefined;
    return cells.isTyped ? cells.texts[code] : entry.text;
  });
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
  if (!verbatim && !hasWords && found.doubtful.size === 0) dropZeroDecimals(labels, context);
  // Sorting compares labels slowly, but passes once over numbers that are already in order.
  const keys = Float64Array.from(labels, (label) => (hasWords ? 0 : Number(label) || 0));
  const order = allRows(labels.length).sort((a, b) => keys[a] - keys[b]);
  const distinct = categoricalColumn(order.length, (rank) => labels[order[rank]]);
  const levelOf = scatter(distinct.values, order, new Float64Array(order.length));
  for (let row = 0; row < values.length; row++) {
    if (values[row] >= 0) values[row] = levelOf[values[row]];
  }
  const { levels = [] } = distinct;
  const stored = storedOrder(found, levels);
  return { values, levels, ...(stored && { order: stored }) };
}

import { RieszError } from '@riesz/core';
import { distinctValues } from '@riesz/core/columns';
import { counted } from '@riesz/core/messages';
import { meansNoAnswer } from '../cells/words';
import { quoted } from '../faults';
import type { Context } from './context';

type Labels = ReadonlyMap<number, string>;

const describe = (code: number, labels: Labels): string =>
  `${code} (${quoted(labels.get(code) ?? '')})`;

/** Empties the values whose label says that there was no answer. */
export function blankNonAnswers(values: Float64Array, labels: Labels, context: Context): void {
  const codes = new Set([...labels].flatMap(([code, label]) => (meansNoAnswer(label) ? code : [])));
  const [found, count] = [new Set<number>(), values.filter((value) => codes.has(value)).length];
  if (count === 0) return;
  values.forEach((value, row) => {
    if (!codes.has(value)) return;
    found.add(value);
    values[row] = NaN;
  });
  context.warn(
    'non-answers',
    `Column "${context.name}" was read as missing on ${counted(count, 'row')} whose label says that there was no answer: ` +
      `${[...found].map((code) => describe(code, labels)).join(', ')}.`,
  );
}

/**
 * Refuses a labelled code that lies where surveys keep their non-answers, in whatever language: below
 * zero, or at 99 and the like, beyond every plain value. A label with a number in it is a top code.
 */
export function checkSpecialCodes(values: Float64Array, labels: Labels, context: Context): void {
  let [least, most] = [Infinity, -Infinity];
  for (const value of values) {
    if (labels.has(value) || Number.isNaN(value)) continue;
    [least, most] = [Math.min(least, value), Math.max(most, value)];
  }
  const isSpecial = (code: number): boolean =>
    code < 0 ? least >= 0 : code > most + 1 && /^(9*[6-9]|([5-8])\2+)$/.test(String(code));
  const isTopCode = (code: number): boolean =>
    /\d/.test(labels.get(code)?.replace(/^[[(]?-?\d+[\]).:]\s/, '') ?? '');
  const special = distinctValues({ values: values.filter((value) => labels.has(value)) }).filter(
    (code) => isSpecial(code) && !isTopCode(code),
  );
  if (special.length === 0 || least > most) return;
  throw new RieszError(
    'labelled-code',
    `Column "${context.name}" holds numbers from ${least} to ${most}, and also ${special.map((code) => describe(code, labels)).join(', ')}. ` +
      'If such a code means missing, list its label under the read option missingValues; if it is a number, set the read option valueLabels to "codes".',
  );
}

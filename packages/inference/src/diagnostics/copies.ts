import type { Warning } from '@riesz/core';
import { findRepeats } from '@riesz/core/columns';
import { counted } from '@riesz/core/messages';
import type { Analysis } from '../infer/infer';
import { copiesIn } from '../prepare/copies';

/** With a smaller share of copies, a standard error is within 5% of what it is without them. */
const MOST_COPIES = 0.05;

/** Warns of rows that repeat others. The data cannot say whether they are further units or a faulty merge. */
export function copyWarnings({ sample }: Analysis): Warning[] {
  const { frame, counts } = sample;
  if (counts) return [];
  const copies = copiesIn(sample, findRepeats)
    ?.map((original, row) => (original < row ? row : -1))
    .filter((row) => row >= 0);
  if (!copies || copies.length <= MOST_COPIES * frame.length) return [];
  const message =
    `${counted(copies.length, 'row')} repeat an earlier row in every column that the study uses, more often than chance would have it (first: ${frame.describeRow(copies[0])}). ` +
    'The standard errors count each as a unit of its own. If they are copies, remove them, or set "cluster" to a column that they share.';
  return [{ code: 'repeated-rows', message }];
}

import type { Prepared, Warning } from '@riesz/core';
import { pValue } from '@riesz/core/messages';
import type { Test } from '../infer/format';

/** The model's own warning for each of its tests that rejects at the study's level. */
export const rejectionWarnings = (
  { hypotheses = [] }: Prepared,
  tests: readonly Test[],
  level: number,
): Warning[] =>
  hypotheses.flatMap(({ name, ifRejected }) => {
    const p = tests.find((test) => test.name === name)?.p ?? 1;
    if (!ifRejected || p >= 1 - level) return [];
    const message = `The ${name} test rejects (p ${pValue(p).replace(/^(?=\d)/, '= ')}). ${ifRejected.message}`;
    return { code: ifRejected.code, message };
  });

import { Formula, type Learner } from '@riesz/core';
import { type Expr, parts, toText } from '@riesz/core/engine';
import type { Study } from './study';

export const isLearner = (value: unknown): value is Learner =>
  typeof value === 'object' && value !== null && typeof (value as Learner).fit === 'function';

const hasText = ({ expr }: Formula): boolean =>
  parts(expr).every((part) => part.kind !== 'call' || typeof part.regression === 'string');

/** A result is passed around, so it keeps no URL's password, nor a query that may sign the URL. */
const withoutSecrets = (location: string): string =>
  /^https?:\/\//i.test(location)
    ? location.replace(/\/\/[^/?#]*@/, '//').replace(/[?#].*/s, '')
    : location;

/**
 * A study as JSON, with learners as their specs; `undefined` if it holds a built regression, which
 * has no text. `threads` is left out, so that a result is the same on any number of them.
 */
export function savedStudy(study: Study): Record<string, unknown> | undefined {
  let whole = true;
  const data = JSON.stringify({ data: study.data }, (_, value: unknown) =>
    typeof value === 'string' ? withoutSecrets(value) : value,
  );
  const text = JSON.stringify(
    { ...study, ...JSON.parse(data), threads: undefined },
    (_, value: unknown) => {
      if (isLearner(value)) return value.spec ?? value.name;
      if (!(value instanceof Formula)) return value;
      whole &&= hasText(value);
      return whole ? toText(value.expr as Expr) : undefined;
    },
  );
  return whole ? (JSON.parse(text) as Record<string, unknown>) : undefined;
}

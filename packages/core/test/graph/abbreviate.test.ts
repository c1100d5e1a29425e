import { custom } from '@riesz/core';
import { expect, test } from 'vitest';

test('a long list of covariates is written once, and a longer one builds on it', () => {
  const given = ['a', 'b', 'c', 'e', 'h', 'X'];
  const estimand = custom({
    regressions: {
      f: { of: 'y', given: [...given, 'd'] },
      g: { of: 'f(d = 1)', given: [...given, 's'] },
    },
    means: { m: { of: 'g()' } },
  });
  expect(estimand.describe('text').definitions).toEqual([
    'f(X_, d) = E[y | X_, d]',
    'g(X2) = E[f(d = 1) | X2]',
    'm = E[g()]',
    'X_ = (a, b, c, e, h, X)',
    'X2 = (X_, s)',
  ]);
});

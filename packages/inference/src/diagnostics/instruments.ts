import type { Warning } from '@riesz/core';
import { listed } from '@riesz/core/messages';
import { andersonRubinSet } from '../infer/anderson-rubin';
import type { Analysis } from '../infer/infer';
import { WEAK } from '../instruments/two-stage';

export function instrumentWarnings(analysis: Analysis): Warning[] {
  const { instrumented, weak, settings, sample } = analysis;
  if (instrumented.length === 0) return [];
  const [weakest] = instrumented
    .map(({ report }) => report)
    .sort((a, b) => a.strength - b.strength);
  const unbounded = weak.flatMap((moments) =>
    andersonRubinSet(moments, settings.level).at(-1)?.upper === Infinity ? moments.name : [],
  );
  if (weakest.strength >= WEAK && unbounded.length === 0) return [];
  const robust = weak.map(({ name }) => name);
  const others = sample.graph.estimates.filter(
    (name) => !robust.includes(name) && sample.graph.derived.has(name),
  );
  const message = [
    `The instruments of regression "${weakest.regression}" are weak: the first-stage F statistic is ${weakest.strength.toFixed(1)}. The estimate may be biased, and its standard error is no guide.`,
    robust.length > 0 &&
      `Report the interval of ${listed(robust)}, which is Anderson and Rubin's and allows for that.`,
    unbounded.length > 0 && `For ${listed(unbounded)} it is unbounded: the data set no limit.`,
    others.length > 0 && `The interval of ${listed(others)} does not allow for it.`,
    'For a shorter one, find stronger instruments, or instrument fewer columns.',
  ];
  return [{ code: 'weak-instruments', message: message.filter(Boolean).join(' ') }];
}

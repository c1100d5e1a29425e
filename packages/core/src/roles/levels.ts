import { quantileAt, shorten } from '../data/order';
import { type Rule, rules } from '../rules';

const MOST = 100;

/** The rule for the points along a curve, such as its doses. */
export function levelsRule(noun: string, each: Rule): Rule {
  const list = rules.list(`a list of 1 to ${MOST} different ${noun}`, each);
  return {
    ...list,
    accepts: (value) =>
      Array.isArray(value) &&
      list.accepts(value) &&
      value.length > 0 &&
      value.length <= MOST &&
      new Set(value).size === value.length,
    schema: { ...list.schema, minItems: 1, maxItems: MOST },
  };
}

/** Round doses from about the 10th percentile to the 90th: five to twelve of them. */
export function chooseDoses(sorted: Float64Array): number[] {
  const middle = [0.1, 0.9].map((share) => quantileAt(sorted, share));
  const [low, high] = middle[1] > middle[0] ? middle : [sorted[0], sorted[sorted.length - 1]];
  const power = 10 ** Math.floor(Math.log10((high - low) / 5));
  const round = power * ([5, 2].find((times) => times * power <= (high - low) / 5) ?? 1);
  const step = sorted.every(Number.isInteger) ? Math.max(1, round) : round;
  const [first, last] = [Math.ceil(low / step), Math.floor(high / step)];
  return Array.from({ length: last - first + 1 }, (_, k) => shorten((first + k) * step, 12));
}

import { RieszError, type Warning } from '@riesz/core';
import { listed } from '@riesz/core/messages';
import { standsForFew } from '../spent';
import type { Exits } from './exits';
import { redistribute } from './redistribute';

/** By default a curve goes on while each arm has this many units at risk, or a quarter of its own. */
const amplyAtRisk = 10;
/** By default up to this many times are reported. */
const mostTimes = 12;

/** How far an arm is followed. */
export interface Span {
  /** The last time at which two of its units are at risk. */
  readonly reach: number;
  /** The last time at which many are. */
  readonly ample: number;
  /** Its last units had an event and stood for few others, so its risks are known from then on. */
  readonly isSpent: boolean;
  /** None of its units is censored. */
  readonly isComplete: boolean;
}

export function measureSpan({ times, failed }: Exits, marks: Uint8Array): Span {
  const { rows, units } = redistribute(times, failed, marks);
  const { length } = rows;
  const lastWith = (count: number): number => times[rows[length - count]] ?? 0;
  const final = units[rows[length - 1]];
  return {
    reach: lastWith(2),
    ample: lastWith(Math.max(2, Math.min(amplyAtRisk, length >> 2))),
    isSpent: length > 1 && standsForFew(final, length),
    isComplete: final === 1,
  };
}

/** The last time up to which every arm's risks are known. Censored data say nothing past their longest arm. */
export function knownUntil(spans: readonly Span[], sense: 'reach' | 'ample'): number {
  const isSure = spans.every(({ isComplete }) => isComplete);
  const longest = isSure ? Infinity : Math.max(...spans.map((span) => span[sense]));
  return Math.min(...spans.map((span) => (span.isSpent ? longest : span[sense])));
}

/** Multiples of 1, 2 or 5 times a power of ten, up to `end`. Whole times get whole steps. */
function roundTimes(end: number, areWhole: boolean): number[] {
  const power = 10 ** Math.floor(Math.log10(end / mostTimes));
  const steps = [1, 2, 5, 10, 20].map((factor) => Math.max(factor * power, Number(areWhole)));
  const count = (size: number): number => Math.floor(Number((end / size).toPrecision(12)));
  const step = steps.find((size) => count(size) <= mostTimes) ?? end;
  return Array.from({ length: count(step) }, (_, k) => Number(((k + 1) * step).toPrecision(12)));
}

/** The times to report: those asked for, as far as the arms are followed, or round ones. */
export function chooseTimes(
  exits: Exits,
  spans: readonly Span[],
  asked?: readonly number[],
): { times: number[]; warnings: Warning[] } {
  const [reach, ample] = [knownUntil(spans, 'reach'), knownUntil(spans, 'ample')];
  const usual = Math.min(...spans.map((span) => span.ample));
  const wanted = asked
    ? [...new Set(asked)].sort((a, b) => a - b)
    : usual > 0
      ? roundTimes(usual, exits.times.every(Number.isInteger))
      : [];
  const times = wanted.filter((time) => time <= reach + exits.resolution);
  const end = Number.isFinite(reach) ? reach : usual;
  const shortfall = `After time ${end} an arm has fewer than two units at risk`;
  if (times.length === 0)
    throw new RieszError(
      'nobody-at-risk',
      `${shortfall}, so no risk can be estimated. Ask for earlier "times", and check that they are in the units of "time".`,
    );
  const warnings: Warning[] = [];
  if (times.length < wanted.length) {
    const message = `${shortfall}, so the curves stop at ${times[times.length - 1]}, and leave out ${listed(wanted.slice(times.length))}.`;
    warnings.push({ code: 'short-curve', message });
  }
  const thin = times.find((time) => time > ample + exits.resolution);
  if (thin !== undefined) {
    const message = `From time ${thin} on an arm has fewer than ${amplyAtRisk} units at risk, so the intervals there may be too short.`;
    warnings.push({ code: 'few-followers', message });
  }
  return { times, warnings };
}

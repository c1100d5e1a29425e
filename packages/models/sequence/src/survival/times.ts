import { gather, RieszError, type Warning } from '@riesz/core';
import { countUpTo } from '@riesz/core/columns';
import { listed } from '@riesz/core/messages';
import { standsForFew } from '../spent';
import type { Exits } from './exits';
import type { SurvivalOptions } from './options';
import { redistribute } from './redistribute';

/** By default a curve goes on while each arm has this many units at risk, or a quarter of its own. */
export const amplyAtRisk = 10;
/** By default up to this many times are reported. Where hazards are learned, each time has weights of its own. */
const usualTimes = { shared: 12, separate: 5 };

/** How far an arm is followed. */
export interface Span {
  /** When its first unit enters. */
  readonly start: number;
  /** Its events in order, each with its step in the cumulative hazard. */
  readonly steps: readonly { time: number; hazard: number }[];
  /** Whether few of its units are at risk at a time, though many will be. */
  isSparse(time: number): boolean;
  readonly size: number;
  /** The last time at which two of its units are at risk. */
  readonly reach: number;
  /** The last time at which many are. */
  readonly ample: number;
  /** Its last units had an event and stood for few others, so its risks are known from then on. */
  readonly isSpent: boolean;
  /** None of its units is censored. */
  readonly isComplete: boolean;
}

export function measureSpan(exits: Exits, marks: Uint8Array): Span {
  const { times, entries, failed, resolution } = exits;
  const { rows, atRisk, units } = redistribute(exits, marks);
  const { length } = rows;
  const lastWith = (count: number): number =>
    times[rows[atRisk.map((own) => +(own >= count)).lastIndexOf(1)]] ?? 0;
  const many = Math.max(2, Math.min(amplyAtRisk, length >> 2));
  const [final, ample] = [units[rows[length - 1]], lastWith(many)];
  const [entered, left] = [entries, times].map((own) => gather(own, rows).sort());
  const countAt = (time: number): number =>
    countUpTo(entered, time - resolution) - countUpTo(left, time - resolution);
  return {
    start: entered[0],
    steps: [...rows].flatMap((row, i) =>
      failed[row] ? { time: times[row], hazard: 1 / atRisk[i] } : [],
    ),
    isSparse: (time) => time < ample && countAt(time) < many,
    size: length,
    reach: lastWith(2),
    ample,
    isSpent: length > 1 && standsForFew(final, length),
    isComplete: final === 1 && !exits.isDelayed,
  };
}

/** The last time up to which every arm's risks are known. Censored data say nothing past their longest arm. */
export function knownUntil(spans: readonly Span[], sense: 'reach' | 'ample'): number {
  const isSure = spans.every(({ isComplete }) => isComplete);
  const longest = isSure ? Infinity : Math.max(...spans.map((span) => span[sense]));
  return Math.min(...spans.map((span) => (span.isSpent ? longest : span[sense])));
}

/** Multiples of 1, 2 or 5 times a power of ten, after `start` and up to `end`. Whole times get whole steps. */
function roundTimes(start: number, end: number, areWhole: boolean, mostTimes: number): number[] {
  const power = 10 ** Math.floor(Math.log10((end - start) / mostTimes));
  const steps = [1, 2, 5, 10, 20].map((factor) => Math.max(factor * power, Number(areWhole)));
  const stepsTo = (time: number, size: number): number =>
    Math.floor(Number((time / size).toPrecision(12)));
  const count = (size: number): number => stepsTo(end, size) - stepsTo(start, size);
  const step = steps.find((size) => count(size) <= mostTimes) ?? end;
  return Array.from({ length: count(step) }, (_, k) =>
    Number(((stepsTo(start, step) + k + 1) * step).toPrecision(12)),
  );
}

/**
 * A hazard that few units show, or none, passes into every later risk. That matters if any arm's hazard
 * at those times comes to more than the standard error of a share.
 */
function warnOfSparseStart(spans: readonly Span[], end: number): Warning[] {
  const latest = spans.flatMap((sparse) =>
    spans.flatMap(({ steps }) => {
      const missed = steps.filter(({ time }) => time <= end && sparse.isSparse(time));
      const total = missed.reduce((sum, { hazard }) => sum + hazard, 0);
      return total > 0.5 / Math.sqrt(sparse.size) ? missed[missed.length - 1].time : [];
    }),
  );
  if (latest.length === 0) return [];
  const message = `As late as time ${Math.max(...latest)} events find few units of an arm at risk, or none, because few had entered. Every later risk rests on that. To count risks from then on, raise each "entry" to at least that time, with "max", and leave out the earlier exits with "where".`;
  return [{ code: 'few-followers', message }];
}

/** The times to report: those asked for, as far as the arms are followed, or round ones. */
export function chooseTimes(
  exits: Exits,
  spans: readonly Span[],
  { times: asked, covariates = [] }: SurvivalOptions,
): { times: number[]; warnings: Warning[] } {
  const [reach, ample] = [knownUntil(spans, 'reach'), knownUntil(spans, 'ample')];
  const usual = Math.min(...spans.map((span) => span.ample));
  const start = Math.max(0, ...spans.map((span) => span.start));
  const most = usualTimes[exits.isDelayed && covariates.length > 0 ? 'separate' : 'shared'];
  const wanted = asked
    ? [...new Set(asked)].sort((a, b) => a - b)
    : usual > start
      ? roundTimes(start, usual, exits.times.every(Number.isInteger), most)
      : [];
  if (wanted[0] <= start || reach < start)
    throw new RieszError(
      'nobody-at-risk',
      `No unit of an arm enters before time ${start}, and an arm has fewer than two at risk after ${reach}. Ask for "times" between those, and check that "entry" is on the clock of "time".`,
    );
  const times = wanted.filter((time) => time <= reach + exits.resolution);
  const end = Number.isFinite(reach) ? reach : usual;
  const shortfall = `After time ${end} an arm has fewer than two units at risk`;
  if (times.length === 0)
    throw new RieszError(
      'nobody-at-risk',
      `${shortfall}, so no risk can be estimated. Ask for earlier "times", and check that they are in the units of "time".`,
    );
  const warnings = warnOfSparseStart(spans, times[times.length - 1]);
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

import { RieszError, type Warning } from '@riesz/core';
import { listed } from '@riesz/core/messages';
import type { Exits } from './exits';

/** By default a curve goes on while each arm has this many units at risk, or a quarter of its own. */
const amplyAtRisk = 10;
/** By default up to this many times are reported. */
const mostTimes = 12;

/** The last time at which each arm still has some number of its units at risk. */
function lastTime(
  { times }: Exits,
  arms: readonly Uint8Array[],
  least: (size: number) => number,
): number {
  const ends = arms.map((marks) => {
    const own = times.filter((_, row) => marks[row]).sort();
    return own.at(-least(own.length)) ?? 0;
  });
  return Math.min(...ends);
}

/** Multiples of 1, 2 or 5 times a power of ten, up to `end`. Whole times get whole steps. */
function roundTimes(end: number, areWhole: boolean): number[] {
  const power = 10 ** Math.floor(Math.log10(end / mostTimes));
  const steps = [1, 2, 5, 10, 20].map((factor) => Math.max(factor * power, Number(areWhole)));
  const step = steps.find((size) => Math.floor(end / size) <= mostTimes) ?? end;
  return Array.from({ length: Math.floor(end / step) }, (_, k) =>
    Number(((k + 1) * step).toPrecision(12)),
  );
}

/** The times to report: those asked for, as far as the arms are followed, or round ones. */
export function chooseTimes(
  exits: Exits,
  arms: readonly Uint8Array[],
  asked?: readonly number[],
): { times: number[]; warnings: Warning[] } {
  const reach = lastTime(exits, arms, () => 2);
  const ample = lastTime(exits, arms, (size) => Math.max(2, Math.min(amplyAtRisk, size >> 2)));
  const wanted = asked
    ? [...new Set(asked)].sort((a, b) => a - b)
    : ample > 0
      ? roundTimes(ample, exits.times.every(Number.isInteger))
      : [];
  const times = wanted.filter((time) => time <= reach);
  const shortfall = `After time ${reach} an arm has fewer than two units at risk`;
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
  const thin = times.find((time) => time > ample);
  if (thin !== undefined) {
    const message = `From time ${thin} on an arm has fewer than ${amplyAtRisk} units at risk, so the intervals there may be too short.`;
    warnings.push({ code: 'few-followers', message });
  }
  return { times, warnings };
}

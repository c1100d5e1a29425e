import { Frame, RieszError, type Warning } from '@riesz/core';
import { evaluate, type Graph } from '@riesz/core/engine';
import { listed } from '@riesz/core/messages';
import { simultaneousBand } from './band';
import { findEValues } from './e-values';
import { tabulate } from './estimates';
import type { Band, Estimate } from './format';
import type { Joint } from './joint';
import { findRange } from './ranges';
import type { Reading, Readings } from './readings';

/**
 * Each estimate's distance from its null. The logarithm of a ratio r has 1/r times its error, so
 * r log r has the ratio's own: with that in its place, the covariance stays as it is.
 */
export function fromNulls(joint: Joint, readings: Readings): Joint {
  const estimates = joint.estimates.map((value, j) => {
    const { scale, null: tested } = readings.get(joint.names[j]) ?? {};
    if (scale !== 'ratio') return value - (tested ?? 0);
    if (value > 0) return value * Math.log(value / (tested ?? 1));
    throw new RieszError(
      'not-finite',
      `"${joint.names[j]}" is ${value}, and a ratio must be above zero to have a logarithm. Leave out its "scale", or report a difference.`,
    );
  });
  return { ...joint, estimates };
}

function rescale<Interval extends { lower: number; upper: number }>(
  interval: Interval,
  estimate: number,
  reading: Reading = {},
): Interval {
  const { scale, null: tested } = reading;
  const back = (end: number): number =>
    scale === 'ratio'
      ? Math.min((tested ?? 1) * Math.exp(end / estimate), Number.MAX_VALUE)
      : end + (tested ?? 0);
  const [lower, upper] = [interval.lower, interval.upper].map(back);
  const range = findRange(reading);
  const [least, most] = [Math.min(range[0], estimate), Math.max(range[1], estimate)];
  return { ...interval, lower: Math.max(lower, least), upper: Math.min(upper, most) };
}

/** Estimates with a ratio's interval from its logarithm, and each cut at the ends of its range. */
export function tabulateOnScales(joint: Joint, level: number, readings: Readings): Estimate[] {
  return tabulate(fromNulls(joint, readings), level).map((row, j) => {
    const [estimate, reading] = [joint.estimates[j], readings.get(row.name)];
    const own = { ...rescale(row, estimate, reading), estimate, ...reading };
    return own.riskRatio ? { ...own, eValue: findEValues(own) } : own;
  });
}

/** A simultaneous band, with each interval on its estimate's scale. */
export function bandOnScales(joint: Joint, level: number, seed: number, readings: Readings): Band {
  const band = simultaneousBand(fromNulls(joint, readings), level, seed);
  const intervals = band.intervals.map((own, j) =>
    rescale(own, joint.estimates[j], readings.get(own.name)),
  );
  return { ...band, intervals };
}

/** The graph without the ratios that have no logarithm at these estimates. */
export function omitEmptyRatios(
  graph: Graph,
  { names, estimates }: Joint,
  readings: Readings,
): { graph: Graph; warnings: Warning[] } {
  const parameters = new Map(names.map((name, j) => [name, estimates[j]]));
  const scope = { frame: new Frame(1, []), parameters };
  const omitted: string[] = [];
  for (const [name, expr] of graph.derived) {
    const [value] = evaluate(expr, Int32Array.of(0), scope);
    parameters.set(name, value);
    if (readings.get(name)?.scale === 'ratio' && !(value > 0 && value < Infinity))
      omitted.push(name);
  }
  if (omitted.length === 0) return { graph, warnings: [] };
  const message = `The result leaves out ${listed(omitted)}: a ratio needs both of its parts above zero. Read the difference instead.`;
  return {
    graph: {
      ...graph,
      derived: new Map([...graph.derived].filter(([name]) => !omitted.includes(name))),
      estimates: graph.estimates.filter((name) => !omitted.includes(name)),
    },
    warnings: [{ code: 'omitted-ratio', message }],
  };
}

import { Frame, type Scale, type Warning } from '@riesz/core';
import { evaluate, type Graph } from '@riesz/core/engine';
import { listed } from '@riesz/core/messages';
import { simultaneousBand } from './band';
import { tabulate } from './estimates';
import type { Band, Estimate } from './format';
import type { Joint } from './joint';

/** The estimates that have a scale of their own, by name. */
export type Scales = ReadonlyMap<string, Scale>;

/**
 * The logarithm of a ratio r has 1/r times its error, so r log r has the ratio's own. With that in
 * the ratio's place and the covariance unchanged, every test is of log r against 0.
 */
const withLogarithms = (joint: Joint, scales: Scales): Joint => ({
  ...joint,
  estimates: joint.estimates.map((value, j) =>
    scales.get(joint.names[j]) === 'ratio' ? value * Math.log(value) : value,
  ),
});

function rescale<Interval extends { lower: number; upper: number }>(
  interval: Interval,
  estimate: number,
  scale?: Scale,
): Interval {
  const { lower, upper } = interval;
  if (scale === 'ratio') {
    const back = (end: number): number => Math.min(Math.exp(end / estimate), Number.MAX_VALUE);
    return { ...interval, lower: back(lower), upper: back(upper) };
  }
  if (scale === undefined) return interval;
  const [least, most] = [Math.min(0, estimate), Math.max(1, estimate)];
  return { ...interval, lower: Math.max(lower, least), upper: Math.min(upper, most) };
}

/** Estimates with a ratio's interval from its logarithm, and a probability's cut at 0 and 1. */
export function tabulateOnScales(joint: Joint, level: number, scales: Scales): Estimate[] {
  return tabulate(withLogarithms(joint, scales), level).map((row, j) => {
    const [estimate, scale] = [joint.estimates[j], scales.get(row.name)];
    return scale ? { ...rescale(row, estimate, scale), estimate, scale } : row;
  });
}

/** A simultaneous band, with each interval on its estimate's scale. */
export function bandOnScales(joint: Joint, level: number, seed: number, scales: Scales): Band {
  const band = simultaneousBand(withLogarithms(joint, scales), level, seed);
  const intervals = band.intervals.map((own, j) =>
    rescale(own, joint.estimates[j], scales.get(own.name)),
  );
  return { ...band, intervals };
}

/** The graph without the ratios that have no logarithm at these estimates. */
export function omitEmptyRatios(
  graph: Graph,
  { names, estimates }: Joint,
  scales: Scales = new Map(),
): { graph: Graph; warnings: Warning[] } {
  const parameters = new Map(names.map((name, j) => [name, estimates[j]]));
  const scope = { frame: new Frame(1, []), parameters };
  const omitted: string[] = [];
  for (const [name, expr] of graph.derived) {
    const [value] = evaluate(expr, Int32Array.of(0), scope);
    parameters.set(name, value);
    if (scales.get(name) === 'ratio' && !(value > 0 && value < Infinity)) omitted.push(name);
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

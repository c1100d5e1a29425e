import { RieszError } from '@riesz/core';
import { contains } from '@riesz/core/engine';
import type { Sample } from '@riesz/regression';
import { obstacleTo, underlyingMeans } from '../infer/conditional';

/** The estimates that can be projected on some columns. It is an error if none can. */
export function projectable(sample: Sample, columns: readonly string[]): string[] {
  const { estimates } = sample.graph;
  const obstacles = estimates.map((name) => obstacleTo(sample, name, columns));
  // A mean of the data alone would always pass, and hide why the effects did not.
  const isEffect = (name: string): boolean =>
    underlyingMeans(sample.graph, name)?.some(({ of }) => contains(of, 'call')) ?? true;
  const passed = estimates.filter((_, j) => obstacles[j] === undefined);
  const obstacle = obstacles.find((own) => own !== undefined);
  if (obstacle === undefined || passed.some(isEffect)) return passed;
  throw new RieszError('not-projectable', `There is no projection, because ${obstacle}`);
}

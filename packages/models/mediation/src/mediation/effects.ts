import type { Formula, Mean } from '@riesz/core';
import type { Columns } from './columns';
import { averageIndependent } from './independent';
import type { MediationOptions } from './options';
import type { World, Worlds } from './worlds';

/** Mean outcomes by name, and each effect as the two of them that it compares. */
export interface Effects {
  readonly means: Readonly<Record<string, Mean>>;
  readonly effects: Readonly<Record<string, readonly [string, string]>>;
}

/** Each takes the outcome, and the tag that ends the names of its regressions. */
type Split = (
  outcome: Formula,
  tag: string,
  options: MediationOptions,
  worlds: Worlds,
  columns: Columns,
) => Effects;

/**
 * Natural effects. Y(d, M(e)) needs one regression in world d and one in world e. With only the first
 * k mediators as in e, it leaves out the paths that start at those (Zhou 2022).
 */
export const naturalEffects: Split = (
  outcome,
  tag,
  { mediators, decomposition, ordered },
  worlds,
) => {
  const { treated, control } = worlds;
  const isOpposite = decomposition === 'opposite';
  const [d, e] = isOpposite ? [control, treated] : [treated, control];
  const cross = (names: readonly string[], label = ''): Mean =>
    worlds.average(
      worlds.expect(outcome, d, `outcome${label}${tag}`, names)(e),
      e,
      `ifCrossed${label}${tag}`,
    );
  const partial = (ordered ? mediators.slice(0, -1) : []).map(
    (last, k) => [`crossed to ${last}`, cross(mediators.slice(0, k + 1), ` to ${last}`)] as const,
  );
  const steps = [d.name, ...partial.map(([name]) => name), 'crossed'];
  const between = (a: string, b: string): [string, string] => (isOpposite ? [b, a] : [a, b]);
  const paths = mediators.map(
    (name, k) => [`through ${name}`, between(steps[k], steps[k + 1])] as const,
  );
  return {
    means: {
      treated: worlds.average(outcome, treated, `ifTreated${tag}`),
      crossed: cross(mediators),
      untreated: worlds.average(outcome, control, `ifUntreated${tag}`),
      ...Object.fromEntries(partial),
    },
    effects: {
      indirect: between(d.name, 'crossed'),
      direct: between('crossed', e.name),
      total: ['treated', 'untreated'],
      ...Object.fromEntries(ordered ? paths : []),
    },
  };
};

/**
 * Interventional effects (VanderWeele, Vansteelandt and Robins 2014). The outcome and the intermediate
 * confounders are as in one world, and the mediators are drawn afresh from like units in either.
 */
export const interventionalEffects: Split = (outcome, tag, options, worlds, columns) => {
  const { mediators, intermediate = [], decomposition } = options;
  const { treated, control } = worlds;
  const [high, low] = [treated, control].map((world) =>
    worlds.expect(outcome, world, `${world.name} outcome${tag}`, [...intermediate, ...mediators]),
  );
  const draw = (d: World, e: World, name: string): Mean =>
    averageIndependent(
      d === treated ? high : low,
      [
        { names: intermediate, world: d },
        { names: mediators, world: e },
      ],
      name + tag,
      worlds,
      columns,
    );
  const isOpposite = decomposition === 'opposite';
  const [upper, lower] = [
    ['drawn treated', 'crossed'],
    ['crossed', 'drawn untreated'],
  ] as const;
  return {
    means: {
      treated: worlds.average(outcome, treated, `ifTreated${tag}`),
      crossed: isOpposite
        ? draw(control, treated, 'ifCrossed')
        : draw(treated, control, 'ifCrossed'),
      untreated: worlds.average(outcome, control, `ifUntreated${tag}`),
      'drawn treated': draw(treated, treated, 'drawnTreated'),
      'drawn untreated': draw(control, control, 'drawnUntreated'),
    },
    effects: {
      indirect: isOpposite ? lower : upper,
      direct: isOpposite ? upper : lower,
      total: ['treated', 'untreated'],
      overall: ['drawn treated', 'drawn untreated'],
    },
  };
};

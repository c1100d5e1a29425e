import { RieszError } from '../errors';
import { isEstimated, mentioned } from '../formula/expr';
import { checkOptions } from '../options';
import { counted, listed, suggestion } from '../text';
import type { EstimandDefinition, Mean } from '../formula/definition';
import { compileDerived, unknownEstimate } from './derived';
import { type Graph, type Root, type Stage, stagesBelow, termTitle } from './graph';
import { estimandRules, meanRules } from './keys';
import { capitalised, resolve } from './resolve';
import { soleRoot, StageList } from './stages';

function checkIdentified(moments: readonly Root[], parameters: ReadonlyMap<string, number>): void {
  const used = new Set(moments.flatMap(({ of }) => mentioned(of, 'parameter')));
  const idle = [...parameters.keys()].filter((name) => !used.has(name));
  if (idle.length > 0) {
    throw new RieszError(
      'unidentified',
      `No moment uses parameter ${listed(idle)}. Add a moment that does, or remove it.`,
    );
  }
  if (moments.length < parameters.size || (moments.length > 0 && parameters.size === 0)) {
    throw new RieszError(
      'unidentified',
      `The estimand has ${counted(moments.length, 'moment')} for ${counted(parameters.size, 'parameter')}. Declare each parameter under "parameters", and give at least one moment for each.`,
    );
  }
}

/** Files each known representer under the mean or moment that it belongs to. */
function assignRepresenters(stage: Stage, stages: Stage[], roots: Root[]): Stage {
  if (stage.representers.size === 0) return stage;
  const users = roots
    .filter((root) => stagesBelow({ stages }, root).includes(stage))
    .map(({ name }) => name);
  const sole = stage.representers.get(soleRoot);
  if (sole && users.length > 1) {
    throw new RieszError(
      'invalid-option',
      `Regression "${stage.name}" has one known representer, but ${listed(users)} each need their own. Give "representer" as an object with a formula for each.`,
    );
  }
  const stray = [...stage.representers.keys()].find(
    (name) => name !== soleRoot && !users.includes(name),
  );
  if (stray !== undefined) {
    const hint = suggestion(stray, users) || ` It is used by ${listed(users)}.`;
    throw new RieszError(
      'unknown-estimate',
      `Regression "${stage.name}" has a representer for "${stray}", which does not use it.${hint}`,
    );
  }
  return sole ? { ...stage, representers: new Map([[users[0], sole]]) } : stage;
}

/** A mean that is declared to be an effect on the treated. */
function compareWith(stage: Stage, root: Root, graph: Pick<Graph, 'stages'>): Root {
  if (root.among && !isEstimated(stage.of) && stagesBelow(graph, root).includes(stage))
    return { ...root, comparison: stage.name };
  throw new RieszError(
    'invalid-option',
    `"${stage.name}" cannot be the comparison of ${termTitle(root)}. Give the treated as "among", and name a regression of the observed outcome that the formula rests on.`,
  );
}

/** Checks everything about an estimand that needs no data, and orders its regressions. */
export function compile(definition: EstimandDefinition, columns?: readonly string[]): Graph {
  checkOptions('An estimand', definition, estimandRules);
  const parameters = new Map(Object.entries(definition.parameters ?? {}));
  const isParameter = (name: string): boolean => parameters.has(name);
  const list = new StageList(definition.regressions, isParameter, columns);
  const useParameter = (name: string): void => {
    if (isParameter(name)) return;
    const hint =
      suggestion(name, parameters.keys()) || ' Give its starting value under "parameters".';
    throw new RieszError('unknown-parameter', `There is no parameter "${name}".${hint}`);
  };
  const root = (kind: Root['kind'], name: string, mean: Mean): Root => {
    const owner = kind === 'mean' ? `mean "${name}"` : name;
    checkOptions(capitalised(owner), mean, meanRules);
    const of = resolve(mean.of, {
      owner,
      stage: (reference) => list.use(reference),
      isAmong: list.isAmong,
      isParameter,
      useParameter,
    });
    const among =
      mean.among === undefined
        ? undefined
        : resolve(mean.among, { owner: `the subgroup of ${owner}`, isParameter });
    const { comparison: named } = mean;
    const own = { kind, name, of, among };
    if (named === undefined) return own;
    return compareWith(list.use(typeof named === 'string' ? named : named.definition), own, list);
  };

  const moments = (definition.moments ?? []).map((moment, i) =>
    root('moment', `moment ${i + 1}`, moment),
  );
  const means = Object.entries(definition.means ?? {}).map(([name, mean]) =>
    root('mean', name, mean),
  );
  const roots = [...moments, ...means];
  const { stages } = list;
  // A regression that nothing uses is never fitted, but its mistakes are still reported.
  for (const name of Object.keys(definition.regressions ?? {})) list.use(name);
  checkIdentified(moments, parameters);

  const clash = means.find(
    ({ name }) => isParameter(name) || moments.some((moment) => moment.name === name),
  );
  if (clash)
    throw new RieszError(
      'duplicate-name',
      `Mean "${clash.name}" has the name of a parameter or a moment. Rename it.`,
    );
  const base = [...parameters.keys(), ...means.map(({ name }) => name)];
  const derived = compileDerived(definition.derived ?? {}, base);
  const all = [...base, ...Object.keys(definition.derived ?? {})];
  const estimates = [...new Set(definition.estimates ?? all)];
  if (base.length === 0 || estimates.length === 0) {
    throw new RieszError(
      'invalid-option',
      'The estimand has nothing to estimate. Give it "means", or "parameters" and "moments".',
    );
  }
  for (const name of estimates) if (!all.includes(name)) throw unknownEstimate(name, all);
  return {
    stages: stages.map((stage) => assignRepresenters(stage, stages, roots)),
    roots,
    parameters,
    derived,
    estimates,
  };
}

import { RieszError } from '@riesz/core';
import { contains, type Graph, mentioned, parts, type Root } from '@riesz/core/engine';
import { checkLinear } from './linear';

/** The inputs of a mean's regressions that it does not replace: what describes the units in hand. */
function heldFixed({ stages }: Graph, root: Root): string[] {
  const inputs = parts(root.of).flatMap((part) => {
    if (part.kind !== 'call') return [];
    const { given = [] } = stages.find(({ name }) => name === part.regression) ?? {};
    return given.flatMap((input) => {
      const setting = part.set.find(({ column }) => column === input);
      return setting ? mentioned(setting.value, 'column') : input;
    });
  });
  return [...new Set(inputs)];
}

/**
 * The graph whose errors are conditional on the units' covariates. A mean that also reads an outcome,
 * as `y - f()` does among the treated, keeps that outcome's noise: its formula becomes the target of
 * one more regression, whose representer is 1, which leaves the estimate as it was.
 */
export function conditionOnSample(graph: Graph): Graph {
  const fix = 'Leave "population" out.';
  checkLinear(graph, 'An interval for the sample', fix);
  const stages = [...graph.stages];
  const roots = graph.roots.map((root): Root => {
    if (!contains(root.of, 'call')) return root;
    const given = heldFixed(graph, root);
    if (mentioned(root.of, 'column').every((column) => given.includes(column)))
      return { ...root, conditional: true };
    let name = `${root.name} given covariates`;
    while (stages.some((stage) => stage.name === name)) name += '_';
    const representers = new Map([[root.name, { kind: 'number', value: 1 } as const]]);
    stages.push({
      ...root,
      kind: 'regression',
      name,
      given,
      loss: { kind: 'squared' },
      representers,
      auxiliary: true,
    });
    return { ...root, of: { kind: 'call', regression: name, set: [] }, conditional: true };
  });
  if (roots.some(({ conditional }) => conditional)) return { ...graph, stages, roots };
  throw new RieszError(
    'invalid-option',
    `With population "sample" only the regressions' noise is left in the error, and this estimand has no regression. ${fix}`,
  );
}

import { Estimand, type Model, type Prepared, RieszError } from '@riesz/core';
import { apply, type Expr, type Graph, mentioned } from '@riesz/core/engine';
import type { RatioOfMeans } from '../options/variants';

type Rename = (name: string) => string;

const parameter = (name: string): Expr => ({ kind: 'parameter', name });

function renameIn(expr: Expr, rename: Rename): Expr {
  if (expr.kind === 'parameter') return parameter(rename(expr.name));
  if (expr.kind === 'apply')
    return { ...expr, args: expr.args.map((own) => renameIn(own, rename)) };
  if (expr.kind === 'slope')
    return { ...expr, call: renameIn(expr.call, rename) as typeof expr.call };
  if (expr.kind !== 'call') return expr;
  const set = expr.set.map((own) => ({ ...own, value: renameIn(own.value, rename) }));
  return { ...expr, regression: rename(expr.regression), set };
}

/** A graph's regressions, means and formulas under other names. */
const renameGraph = (
  { stages, roots, derived }: Graph,
  rename: Rename,
): Pick<Graph, 'stages' | 'roots' | 'derived'> => ({
  stages: stages.map((stage) => ({
    ...stage,
    name: rename(stage.name),
    of: renameIn(stage.of, rename),
    like: stage.like && rename(stage.like),
    representers: new Map([...stage.representers].map(([root, own]) => [rename(root), own])),
  })),
  roots: roots.map((root) => ({
    ...root,
    name: rename(root.name),
    of: renameIn(root.of, rename),
    comparison: root.comparison && rename(root.comparison),
  })),
  derived: new Map([...derived].map(([name, own]) => [rename(name), renameIn(own, rename)])),
});

/** The estimates that are the mean of the outcome under some treatment. */
const listLevels = ({ estimand: { graph }, scales = new Map() }: Prepared): string[] =>
  graph.roots.some(({ kind, quantile }) => kind === 'moment' || quantile)
    ? []
    : [...scales].flatMap(([name, scale]) =>
        ['level', 'probability'].includes(scale) ? name : [],
      );

/** Each level as a quotient, and the estimates that compare levels as the same formulas in those. */
function divideLevels(prepared: Prepared, [above, below]: readonly Rename[]): Map<string, Expr> {
  const formulas = new Map<string, Expr>([
    ...listLevels(prepared).map(
      (name) => [name, apply('/', parameter(above(name)), parameter(below(name)))] as const,
    ),
    ...[...(prepared.differences ?? [])].map(
      ([name, levels]) => [name, apply('-', ...levels.map(parameter))] as const,
    ),
  ]);
  for (const [name, expr] of prepared.estimand.graph.derived) {
    // A 0/1 outcome's risk ratio and odds ratio are no ratios of these levels.
    if (formulas.has(name) || prepared.scales?.has(name)) continue;
    if (mentioned(expr, 'parameter').every((own) => formulas.has(own))) formulas.set(name, expr);
  }
  return formulas;
}

/** Whether a model has shaped the data alike for two outcomes, so that one frame can serve both. */
const areAlike = ({ frame: a }: Prepared, { frame: b }: Prepared): boolean =>
  a === b ||
  (a.length === b.length &&
    a.names.every((name) => {
      const [left, right] = [a, b.has(name) ? b : a].map((own) => own.column(name).values);
      return left === right || left.every((value, row) => Object.is(value, right[row]));
    }));

function divide(name: string, ratio: RatioOfMeans, both: readonly Prepared[]): Prepared {
  const [top, bottom] = both;
  const renames = [ratio.of, ratio.per].map(
    (column): Rename =>
      (own) =>
        `${own} of ${column}`,
  );
  const [formulas, levels] = [divideLevels(top, renames), listLevels(top)];
  if (levels.length === 0 || !areAlike(top, bottom)) {
    throw new RieszError(
      'invalid-option',
      `A ratio of means needs the mean of both columns under each treatment, on the same rows, and this ${name} study does not estimate those. List "${ratio.of}" and "${ratio.per}" as two outcomes, and combine their estimates under "derived"; or divide them in each row, under "columns".`,
    );
  }
  const parts = both.map(({ estimand }, k) => renameGraph(estimand.graph, renames[k]));
  const { graph } = top.estimand;
  const estimand = new Estimand({
    ...graph,
    stages: parts.flatMap(({ stages }) => stages),
    roots: parts.flatMap(({ roots }) => roots),
    derived: new Map([...parts.flatMap(({ derived }) => [...derived]), ...formulas]),
    estimates: graph.estimates.filter((own) => formulas.has(own)),
  });
  const added = bottom.frame.names.filter((own) => !top.frame.has(own));
  return {
    ...top,
    frame: top.frame.with(added.map((own) => [own, () => bottom.frame.column(own)])),
    estimand,
    scales: new Map(levels.map((own) => [own, 'level'])),
    supplementary: top.supplementary?.flatMap((own) => [
      ...(formulas.has(own) ? [own] : []),
      ...renames.map((rename) => rename(own)),
    ]),
    focus: new Map(
      both.flatMap(({ focus = [] }, k) =>
        [...focus].map(([own, share]) => [renames[k](own), share] as const),
      ),
    ),
    pairs: top.pairs?.map((pair) => ({ ...pair, mean: pair.mean && renames[0](pair.mean) })),
    rising: undefined,
  };
}

/** A model of the numerator, as one whose levels are its own over those of the denominator. */
export function ratioModel(numerator: Model, ratio: RatioOfMeans): Model {
  const { name, definition } = numerator as Required<Model>;
  if (ratio.of === ratio.per) {
    throw new RieszError(
      'invalid-option',
      `"of" and "per" are both "${ratio.of}", whose ratio is always 1. Name two columns.`,
    );
  }
  const { build, options } = definition;
  const denominator = build({ ...options, outcome: ratio.per } as never);
  return {
    name,
    definition: {
      ...definition,
      options: { ...options, outcome: `${ratio.of} per ${ratio.per}` },
      build: (own: object) => ratioModel(build({ ...own, outcome: ratio.of } as never), ratio),
    },
    prepare: (frame, context) =>
      divide(
        name,
        ratio,
        [numerator, denominator].map((model) => model.prepare(frame, context)),
      ),
  };
}

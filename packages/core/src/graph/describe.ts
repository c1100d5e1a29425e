import type { Expr } from '../formula/expr';
import { tangent } from '../formula/tangent';
import { abbreviate } from './abbreviate';
import { type Graph, type Root, type Stage, stagesBelow, type Term } from './graph';
import type { Notation } from './notation';

/** An estimand in writing, one equation an entry. */
export interface Description {
  /** The regressions, means, moments and derived estimates. */
  definitions: string[];
  /** For each mean or moment that uses a regression: its debiased form, and what defines its representers. */
  equations: { name: string; equation: string; representers: string[] }[];
}

const observed = (regression: string): Expr => ({ kind: 'call', regression, set: [] });

/** Writes an estimand out, and derives its estimating equation from the graph. */
export function describe(graph: Graph, write: Notation): Description {
  const { formula, name, times, equals } = write;
  const { shorten, meanings } = abbreviate(graph);
  const over = (
    { among }: Pick<Term, 'among'>,
    body: string,
    given: readonly string[] = [],
    level?: number,
  ): string =>
    write.expectation(
      body,
      [...shorten(given).map(name), ...(among ? [formula(among)] : [])],
      level,
    );
  const gap = (stage: Stage): string =>
    `${formula(stage.of, 5)} - ${formula(observed(stage.name))}`;
  const residual = (stage: Stage): string =>
    stage.loss.kind === 'quantile'
      ? `${stage.loss.level} - ${write.indicator(formula(stage.of, 5), formula(observed(stage.name)))}`
      : gap(stage);
  // After an unwritten product sign, a leading minus would read as a subtraction.
  const factor = (expr: Expr): string => formula(expr, 6).replace(/^-.*/s, '($&)');
  const weight = (stage: Stage): string =>
    write.representer(stage.name) +
    (stage.loss.kind === 'quantile' ? times + write.density(gap(stage)) : '');
  const left = (root: Root): string =>
    root.kind === 'mean' && !root.quantile ? name(root.name) : String(root.quantile?.level ?? 0);
  const defineQuantile = ({ name: own, quantile }: Root): string[] =>
    quantile ? [name(own) + equals + over({ among: quantile.arm }, name(quantile.threshold))] : [];

  const defineStage = (stage: Stage): string => {
    const own = `${name(stage.name)}(${shorten(stage.given).map(name).join(', ')})`;
    if (stage.instruments)
      return `0${equals}${over(stage, `${formula(stage.of, 5)} - ${own}`, stage.instruments)}`;
    const level = stage.loss.kind === 'quantile' ? stage.loss.level : undefined;
    return own + equals + over(stage, formula(stage.of), stage.given, level);
  };

  let test = 'g';
  while (graph.stages.some((stage) => stage.name === test)) test += 'g';
  const defineRepresenter = (stage: Stage, consumers: (Root | Stage)[]): string => {
    const terms = consumers.flatMap((consumer) => {
      const moved = tangent(consumer.of, stage.name, test);
      if (!moved) return [];
      return over(
        consumer,
        consumer.kind === 'regression' ? weight(consumer) + times + factor(moved) : formula(moved),
      );
    });
    return over(stage, weight(stage) + times + formula(observed(test))) + equals + write.sum(terms);
  };

  return {
    definitions: [
      ...graph.stages.map(defineStage),
      ...graph.roots.map((root) => left(root) + equals + over(root, formula(root.of))),
      ...graph.roots.flatMap(defineQuantile),
      ...[...graph.derived].map(([own, expr]) => name(own) + equals + formula(expr)),
      ...[...meanings].map(([own, list]) => `${name(own)}${equals}(${list.map(name).join(', ')})`),
    ],
    equations: graph.roots.flatMap((root) => {
      const stages = stagesBelow(graph, root);
      if (stages.length === 0) return [];
      const corrections = stages.map((stage) =>
        over(stage, `${write.representer(stage.name)}${times}(${residual(stage)})`),
      );
      return {
        name: root.name,
        equation: left(root) + equals + write.sum([over(root, formula(root.of)), ...corrections]),
        representers: stages.map((stage) => defineRepresenter(stage, [root, ...stages])),
      };
    }),
  };
}

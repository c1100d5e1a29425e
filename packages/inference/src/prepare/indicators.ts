import type { Column, Frame, LazyColumn } from '@riesz/core';
import { type Graph, mentioned, parts } from '@riesz/core/engine';
import { type Gap, type Observations, termsOf } from '@riesz/regression';

/** The inputs that are no mere covariates: set, instrumented, instruments, or in a known formula. */
function structuralColumns(graph: Graph): Set<string> {
  const set = termsOf(graph)
    .flatMap(({ of }) => parts(of))
    .flatMap((part) =>
      part.kind === 'slope'
        ? part.column
        : part.kind === 'call'
          ? part.set.map(({ column }) => column)
          : [],
    );
  const special = graph.stages.flatMap(({ given, instruments = given, known, representers }) => [
    ...[...given, ...instruments].filter(
      (name) => !given.includes(name) || !instruments.includes(name),
    ),
    ...[...(known ? [known] : []), ...representers.values()].flatMap((expr) =>
      mentioned(expr, 'column'),
    ),
  ]);
  return new Set([...set, ...special]);
}

/** The covariates among the columns with gaps. */
export function fillable(graph: Graph, gaps: readonly Gap[]): string[] {
  const structural = structuralColumns(graph);
  return [
    ...new Set(
      gaps
        .filter(({ column, input }) => input && !structural.has(column))
        .map(({ column }) => column),
    ),
  ];
}

/** A category gains a level. A number is filled with its mean, beside a flag. */
function standIns(
  { values, levels, order }: Column,
  weights?: Float64Array,
): [suffix: string, Column][] {
  const filled = (fill: number): Float64Array =>
    values.map((value) => (Number.isNaN(value) ? fill : value));
  if (levels)
    return [['filled', { values: filled(levels.length), levels: [...levels, '(missing)'], order }]];
  let [total, weighted] = [0, 0];
  values.forEach((value, row) => {
    if (!Number.isFinite(value)) return;
    total += weights?.[row] ?? 1;
    weighted += (weights?.[row] ?? 1) * value;
  });
  return [
    ['filled', { values: filled(total > 0 ? weighted / total : 0) }],
    ['missing', { values: values.map((value) => Number(Number.isNaN(value))) }],
  ];
}

/** Conditions on filled copies of some covariates. Formulas still read the columns as they are. */
export function withIndicators(
  graph: Graph,
  { frame, weights }: Observations,
  columns: readonly string[],
): { graph: Graph; frame: Frame } {
  const added: [string, LazyColumn][] = [];
  const replacements = new Map<string, string[]>();
  for (const column of columns) {
    const names = standIns(frame.column(column), weights).map(([suffix, standIn]) => {
      let name = `${column} (${suffix})`;
      while (frame.has(name)) name += '_';
      added.push([name, standIn]);
      return name;
    });
    replacements.set(column, names);
  }
  const replaced = (names: readonly string[]): string[] =>
    names.flatMap((name) => replacements.get(name) ?? name);
  const stages = graph.stages.map((stage) => ({
    ...stage,
    given: replaced(stage.given),
    instruments: stage.instruments && replaced(stage.instruments),
  }));
  return { graph: { ...graph, stages }, frame: frame.with(added) };
}

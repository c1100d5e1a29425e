import { entryOf, type Stage, type Term } from '@riesz/core';
import { rowsOf, type Sample } from '@riesz/regression';
import { consumersOf } from '../sensitivity/images';
import type { RepresenterScores, RootScores, Scores, StageScores } from './fold';

/** The folds' scores as those of the whole sample, each row's from the fold that held it out. */
export function mergeFolds(sample: Sample, foldOf: Uint16Array, folds: readonly Scores[]): Scores {
  const { graph, units } = sample;
  const woven = (term: Term, pieces: Float64Array[]): Float64Array => {
    const rows = rowsOf(sample, term);
    const [values, taken] = [new Float64Array(rows.length), new Int32Array(pieces.length)];
    for (let i = 0; i < rows.length; i++) {
      const fold = foldOf[units[rows[i]]];
      values[i] = pieces[fold][taken[fold]++];
    }
    return values;
  };
  const stages = new Map(graph.stages.map((stage) => [stage.name, stage]));

  const mergeStage = (stage: Term): StageScores => {
    const own = folds.map((fold) => entryOf(fold.stages, stage.name));
    return {
      target: woven(
        stage,
        own.map(({ target }) => target),
      ),
      fitted: woven(
        stage,
        own.map(({ fitted }) => fitted),
      ),
      summaries: own.flatMap(({ summaries }) => summaries),
    };
  };
  const mergeRepresenter = (stage: Stage, own: RepresenterScores[]): RepresenterScores => ({
    values: woven(
      stage,
      own.map(({ values }) => values),
    ),
    summaries: own.flatMap(({ summaries }) => summaries),
    residuals:
      own[0].residuals &&
      woven(
        stage,
        own.flatMap(({ residuals }) => residuals ?? []),
      ),
    probes: own.flatMap(({ probes }) => probes),
    images: (own[0].images.length > 0 ? consumersOf(graph, stage) : []).map((consumer, c) =>
      woven(
        consumer,
        own.map(({ images }) => images[c]),
      ),
    ),
  });
  const mergeRoot = (root: Term): RootScores => {
    const own = folds.map((fold) => entryOf(fold.roots, root.name));
    const representers = [...own[0].representers.keys()].map((name) => {
      const each = own.map((fold) => entryOf(fold.representers, name));
      return [name, mergeRepresenter(entryOf(stages, name), each)] as const;
    });
    return {
      parts: own[0].parts.map((_, part) =>
        woven(
          root,
          own.map(({ parts }) => parts[part]),
        ),
      ),
      representers: new Map(representers),
    };
  };
  return {
    stages: new Map(graph.stages.map((stage) => [stage.name, mergeStage(stage)])),
    roots: new Map(graph.roots.map((root) => [root.name, mergeRoot(root)])),
  };
}

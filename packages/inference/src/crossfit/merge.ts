import { scatter } from '@riesz/core/columns';
import { entryOf, type Stage, type Term } from '@riesz/core/engine';
import { rowsOf, type Sample } from '@riesz/regression';
import { consumersOf } from '../sensitivity/images';
import type { RepresenterScores, RootScores, Scores, StageScores } from './fold';

/** Where the values of each fold's piece stand among a subgroup's rows. */
function positionsByFold(
  rows: Int32Array,
  units: Int32Array,
  foldOf: Uint16Array,
  pieces: readonly Float64Array[],
): Int32Array[] {
  const positions = pieces.map(({ length }) => new Int32Array(length));
  const taken = new Int32Array(pieces.length);
  for (let i = 0; i < rows.length; i++) {
    const fold = foldOf[units[rows[i]]];
    positions[fold][taken[fold]++] = i;
  }
  return positions;
}

/** The folds' scores as those of the whole sample, each row's from the fold that held it out. */
export function mergeFolds(sample: Sample, foldOf: Uint16Array, folds: readonly Scores[]): Scores {
  const { graph } = sample;
  const placed = new Map<Int32Array, Int32Array[]>();
  const woven = (term: Term, pieces: Float64Array[]): Float64Array => {
    const rows = rowsOf(sample, term);
    const positions = placed.get(rows) ?? positionsByFold(rows, sample.units, foldOf, pieces);
    placed.set(rows, positions);
    const values = new Float64Array(rows.length);
    pieces.forEach((piece, fold) => scatter(piece, positions[fold], values));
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

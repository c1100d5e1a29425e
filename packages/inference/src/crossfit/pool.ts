import { markedRows, scatter } from '@riesz/core/columns';
import { lookUp, remember, type Root, type Stage, type Term } from '@riesz/core/engine';
import { rowsOf, type Sample } from '@riesz/regression';
import type { HeldOut, HeldOutRepresenter, HeldOutRoot, HeldOutStage } from './held-out';

/** One repeat's held-out values over the whole sample. */
export interface Split extends HeldOut {
  readonly foldByUnit: Uint16Array;
}

/** Puts each fold's values for a term in the order of the term's rows. */
export function interleave(
  sample: Sample,
  foldByUnit: Uint16Array,
  term: Term,
  pieces: readonly Float64Array[],
): Float64Array {
  if (pieces.length === 1) return pieces[0];
  const [rows, { units }] = [rowsOf(sample, term), sample];
  const [values, taken] = [new Float64Array(rows.length), new Int32Array(pieces.length)];
  for (let i = 0; i < rows.length; i++) {
    const fold = foldByUnit[units[rows[i]]];
    values[i] = pieces[fold][taken[fold]++];
  }
  return values;
}

/** Where a fold's rows stand among some rows. */
function findHeldOut(
  rows: Int32Array,
  units: Int32Array,
  foldByUnit: Uint16Array,
  fold: number,
): Int32Array {
  const marks = new Uint8Array(rows.length);
  for (let i = 0; i < rows.length; i++) marks[i] = +(foldByUnit[units[rows[i]]] === fold);
  return markedRows(marks);
}

/** Writes a fold's values for a term into the whole sample's, which a path names, and returns those. */
type Place = (term: Term, values: Float64Array, ...path: (string | number)[]) => Float64Array;

/** A target that is a whole column of the data needs no copy. */
const columnOf = (sample: Sample, stage: Stage): Float64Array | undefined =>
  stage.of.kind === 'column' &&
  !stage.of.recode &&
  rowsOf(sample, stage).length === sample.frame.length
    ? sample.frame.column(stage.of.name).values
    : undefined;

function placeAll(sample: Sample, own: HeldOut, place: Place): HeldOut {
  const { stages, roots } = sample.graph;
  const byName = new Map(stages.map((stage) => [stage.name, stage]));
  const placeStage = (stage: Stage): HeldOutStage => {
    const { target, fitted, ...rest } = lookUp(own.stages, stage.name);
    return {
      ...rest,
      target: columnOf(sample, stage) ?? place(stage, target, 'target'),
      fitted: place(stage, fitted, 'fitted'),
    };
  };
  const placeRoot = (root: Root): HeldOutRoot => {
    const { parts, representers, ...rest } = lookUp(own.roots, root.name);
    const placed = [...representers].map(([name, { values, residuals, ...declared }]) => {
      const stage = lookUp(byName, name);
      const representer: HeldOutRepresenter = {
        ...declared,
        values: place(stage, values, 'values', root.name),
        residuals: residuals && place(stage, residuals, 'residuals', root.name),
      };
      return [name, representer] as const;
    });
    return {
      ...rest,
      parts: parts.map((values, k) => place(root, values, k)),
      representers: new Map(placed),
    };
  };
  return {
    stages: new Map(stages.map((stage) => [stage.name, placeStage(stage)])),
    roots: new Map(
      roots.filter(({ name }) => own.roots.has(name)).map((root) => [root.name, placeRoot(root)]),
    ),
  };
}

/** What the folds have under each name, merged. */
const mergeByName = <Own>(
  maps: readonly ReadonlyMap<string, Own>[],
  merge: (each: Own[]) => Own,
): Map<string, Own> =>
  new Map([...maps[0].keys()].map((name) => [name, merge(maps.map((own) => lookUp(own, name)))]));

const mergeStages = (each: HeldOutStage[]): HeldOutStage => ({
  ...each[0],
  recordings: each.flatMap(({ recordings }) => recordings),
  bandwidths: each.flatMap(({ bandwidths }) => bandwidths),
  summaries: each.flatMap(({ summaries }) => summaries),
  leastSquares: each.every(({ leastSquares }) => leastSquares),
});

const mergeRepresenters = (each: HeldOutRepresenter[]): HeldOutRepresenter => ({
  ...each[0],
  summaries: each.flatMap(({ summaries }) => summaries),
  inflation: Math.max(...each.map(({ inflation }) => inflation)),
});

const mergeRoots = (each: HeldOutRoot[]): HeldOutRoot => ({
  ...each[0],
  representers: mergeByName(
    each.map(({ representers }) => representers),
    mergeRepresenters,
  ),
  observed: each.flatMap(({ observed }) => observed),
});

/** Gathers the folds' values into those of the whole sample, each row's from the fold that held it out. */
export interface Pool {
  /** Takes a fold, in any order, and keeps none of its arrays. */
  add(fold: number, heldOut: HeldOut): void;
  finish(): Split;
}

export function createPool(sample: Sample, foldByUnit: Uint16Array, count: number): Pool {
  const wholes = new Map<string, Float64Array>();
  const folds: HeldOut[] = [];
  return {
    add(fold, heldOut) {
      const positionsIn = remember((rows: Int32Array) =>
        findHeldOut(rows, sample.units, foldByUnit, fold),
      );
      folds[fold] = placeAll(sample, heldOut, (term, values, ...path) => {
        if (count === 1) return values;
        const [rows, key] = [rowsOf(sample, term), JSON.stringify([term.name, ...path])];
        if (!wholes.has(key)) wholes.set(key, new Float64Array(rows.length));
        return scatter(values, positionsIn(rows), lookUp(wholes, key));
      });
    },
    finish: () => ({
      foldByUnit,
      stages: mergeByName(
        folds.map(({ stages }) => stages),
        mergeStages,
      ),
      roots: mergeByName(
        folds.map(({ roots }) => roots),
        mergeRoots,
      ),
    }),
  };
}

import { allRows, type Frame, gather, RieszError } from '@riesz/core';
import { gatherRows } from '@riesz/core/columns';
import { entryOf, unknownEstimate } from '@riesz/core/engine';
import { listed } from '@riesz/core/messages';
import { rowsOf } from '@riesz/regression';
import type { Analysis } from '../analyse';
import type { Group } from '../groups/groups';
import { aligner, nameIn } from '../groups/stack';
import type { Run } from '../run';
import { influenceOf } from '../score/influence';
import { combine } from '../score/score';
import { representerOf, type Slopes, slopesOf } from '../score/slopes';
import type { SavedResult } from './format';
import { SavedMethods } from './methods';

/** A value for each row that was used, in the order of the user's table. */
export interface RowValues {
  /** Positions in the user's table, from 0; for a reshaped panel, each unit's first row. */
  rows: Int32Array;
  values: Float64Array;
}

/** A representer's held-out values, on the rows of its regression's subgroup. */
export interface Weights extends RowValues {
  regression: string;
}

function inOrder(frame: Frame, values: Float64Array, rows = allRows(frame.length)): RowValues {
  const origin = gatherRows(frame.origin(), rows);
  const order = allRows(origin.length);
  if (origin.some((row, i) => row < origin[i - 1])) order.sort((a, b) => origin[a] - origin[b]);
  return { rows: gatherRows(origin, order), values: gather(values, order) };
}

const averaged = (each: readonly Float64Array[], scale = 1): Float64Array =>
  combine(
    each.map(() => scale / each.length),
    each,
  );

function weightSlopes(study: Analysis, name: string): Slopes {
  const { roots, parameters } = study.sample.graph;
  if (study.settings.method === 'plugin') {
    throw new RieszError(
      'no-weights',
      'The plug-in method learns no weights. Use method "debiased" or "targeted".',
    );
  }
  if (roots.some((root) => root.name === name)) return new Map([[name, 1]]);
  const slopes = slopesOf(study, name);
  if (![...slopes.keys()].some((own) => parameters.has(own))) return slopes;
  throw new RieszError(
    'no-weights',
    `"${name}" comes from moments, and each has weights of its own. Ask for those of ${listed(roots.map((root) => root.name))}.`,
  );
}

class Methods extends SavedMethods {
  readonly #run: Run;

  constructor(run: Run) {
    super();
    this.#run = run;
  }

  /** Each row's influence value: the estimate's error is close to their mean. */
  influence(name: string): RowValues {
    const { overall } = this.#run;
    const { study, own, group } = this.#find(name, ({ functionals }) => [...functionals.keys()]);
    const { gradient } = entryOf(study.functionals, own);
    const { frame } = overall.sample;
    const values = averaged(
      study.repeats.map(({ solution }) => influenceOf(solution, gradient)),
      frame.length,
    );
    return inOrder(frame, group ? aligner(overall, group)(values) : values);
  }

  /** An estimate's balancing weights for each regression that it uses, averaged over the repeats. */
  weights(name: string): Weights[] {
    const { study, own } = this.#find(name, ({ functionals, sample }) => [
      ...functionals.keys(),
      ...sample.graph.roots.map((root) => root.name),
    ]);
    const { sample, repeats } = study;
    const slopes = weightSlopes(study, own);
    return sample.graph.stages.flatMap((stage) => {
      const each = repeats.flatMap(({ scores }) => representerOf(scores, slopes, stage.name) ?? []);
      return each.length === 0
        ? []
        : {
            regression: stage.name,
            ...inOrder(sample.frame, averaged(each), rowsOf(sample, stage)),
          };
    });
  }

  #find(
    name: string,
    namesOf: (study: Analysis) => string[],
  ): { study: Analysis; own: string; group?: Group<Analysis> } {
    const { overall, groups } = this.#run;
    const all = [
      ...namesOf(overall).map((own) => ({ name: own, own, study: overall })),
      ...groups.flatMap((group) =>
        namesOf(group.study).map((own) => ({
          name: nameIn(group, own),
          own,
          study: group.study,
          group,
        })),
      ),
    ];
    const found = all.find((entry) => entry.name === name);
    if (found) return found;
    throw unknownEstimate(String(name), [...new Set(all.map((entry) => entry.name))]);
  }
}

/** A result. `JSON.stringify` gives its saved form. */
export type Result = SavedResult & Methods;

export const resultOf = (saved: SavedResult, run: Run): Result =>
  Object.assign(new Methods(run), saved);

import { allRows, type Data, gather, positionsWhere, RieszError } from '@riesz/core';
import { gatherRows } from '@riesz/core/columns';
import { lookUp, type Unchecked, unknownEstimate } from '@riesz/core/engine';
import { listed } from '@riesz/core/messages';
import { rowsOf, type Sample, sizeOf } from '@riesz/regression';
import type { Parts } from '../features';
import type { Group } from '../groups/groups';
import { aligner, nameIn } from '../groups/stack';
import type { Estimate } from '../infer/format';
import type { ConditionalEffects } from '../heterogeneity/heterogeneity';
import type { Analysis } from '../infer/infer';
import { combineRepresenters, type Slopes, slopesByName } from '../infer/slopes';
import { createModel, type LoadedModel } from '../prediction/model';
import { averagePieces, perUnit } from '../prepare/frequency';
import { combineInfluence } from '../score/score';
import { combine } from '../score/terms';
import { saveIndex } from '../surrogacy/save';
import { assemble } from './assemble';
import type { SavedResult, Variant } from './format';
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

function inOrder(
  sample: Sample,
  values: Float64Array,
  rows = allRows(sample.frame.length),
): RowValues {
  const origin = gatherRows(sample.frame.origin(), rows);
  const order = positionsWhere(rows.length, (i) => !sample.counts || origin[i] !== origin[i - 1]);
  if (origin.some((row, i) => row < origin[i - 1])) order.sort((a, b) => origin[a] - origin[b]);
  return {
    rows: gatherRows(origin, order),
    values: gather(averagePieces(sample, values, rows), order),
  };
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
  const slopes = slopesByName(study, name);
  if (![...slopes.keys()].some((own) => parameters.has(own))) return slopes;
  throw new RieszError(
    'no-weights',
    `"${name}" comes from moments, and each has weights of its own. Ask for those of ${listed(roots.map((root) => root.name))}.`,
  );
}

class Methods extends SavedMethods {
  readonly #overall: Analysis;
  readonly #groups: readonly Group[];
  readonly #heterogeneity?: ConditionalEffects;

  constructor(overall: Analysis, { groupings = [], heterogeneity }: Parts) {
    super();
    const groups = groupings.flatMap((own) => own.groups);
    [this.#overall, this.#groups, this.#heterogeneity] = [overall, groups, heterogeneity];
  }

  /** Each row's influence value: the estimate's error is close to their mean. */
  influence(name: string): RowValues {
    const overall = this.#overall;
    const { study, own, group } = this.#find(name, ({ functionals }) => [...functionals.keys()]);
    const { gradient } = lookUp(study.functionals, own);
    const { sample } = overall;
    const values = averaged(
      study.repeats.map(({ solution }) => combineInfluence(solution, gradient)),
      sizeOf(sample),
    );
    return inOrder(sample, perUnit(sample, group ? aligner(overall, group)(values) : values));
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
      const each = repeats.flatMap(
        ({ heldOut }) => combineRepresenters(heldOut, slopes, stage.name) ?? [],
      );
      return each.length === 0
        ? []
        : {
            regression: stage.name,
            ...inOrder(sample, averaged(each), rowsOf(sample, stage)),
          };
    });
  }

  /** With `heterogeneity`: each row's effect, predicted by a fit that did not see that row's score. */
  effects(): RowValues {
    const learned = this.#learned();
    return inOrder(this.#overall.sample, learned.heldOut(), learned.rows);
  }

  /** With `heterogeneity`: the effect for each row of new data, from its baseline columns. */
  predict(data: Data): Float64Array {
    return this.#learned().predict(data);
  }

  /** What predicts for new rows without the data: the effects of `heterogeneity`, and a surrogate index. */
  saveModel(): LoadedModel {
    const [effects, index] = [this.#heterogeneity?.save(), saveIndex(this.#overall)];
    if (effects ?? index)
      return createModel({ effects, index }, (this as Partial<SavedResult>).study?.read);
    throw new RieszError(
      'no-heterogeneity',
      this.#overall.prepared.carried
        ? 'This study used a saved index, and fitted no model of its own to save. Keep the file of that index.'
        : 'This study fitted no effects for single rows and no surrogate index, so it has no model to save. Run it again with heterogeneity: true.',
    );
  }

  #learned(): ConditionalEffects {
    if (this.#heterogeneity) return this.#heterogeneity;
    throw new RieszError(
      'no-heterogeneity',
      'This study learned no effects for single rows. Run it again with heterogeneity: true.',
    );
  }

  #find(
    name: string,
    listNames: (study: Analysis) => string[],
  ): { study: Analysis; own: string; group?: Group } {
    const [overall, groups] = [this.#overall, this.#groups];
    const all = [
      ...listNames(overall).map((own) => ({ name: own, own, study: overall })),
      ...groups.flatMap((group) =>
        listNames(group.study).map((own) => ({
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

/** A look-up by name, for which editors complete the known names and strike out any other. */
interface Lookup<Name extends string, Found> {
  <Text extends string>(name: Name | `${Name}[${string}]` | Unchecked<Text>): Found;
  /** @deprecated The estimand has no estimate of this name, so the call will fail. */
  (name: string): Found;
}

interface Lookups<Name extends string> {
  get: Lookup<Name, Estimate>;
  influence: Lookup<Name, RowValues>;
}

/** A result. `JSON.stringify` gives its saved form. */
export type Result<Name extends string = string> = Lookups<Name> & {
  variants?: Variant<Result>[];
} & SavedResult &
  Pick<Methods, keyof Methods>;

export const createResult = (overall: Analysis, parts: Parts): Result =>
  Object.assign(new Methods(overall, parts), assemble(overall, parts));

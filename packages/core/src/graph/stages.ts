import { expandEntry, isPattern, mayInclude } from '../data/patterns';
import { RieszError } from '../errors';
import { formulaRule, type FormulaLike, type Reference } from '../formula/builder';
import { type Expr, mentioned } from '../formula/expr';
import { functionNames } from '../formula/operators';
import type { Loss } from '../learning/problem';
import { limits } from '../limits';
import { checkOptions } from '../options';
import { counted, listed, suggestion } from '../text';
import type { EstimandDefinition, RegressionDefinition } from '../formula/definition';
import type { Stage } from './graph';
import { regressionRules } from './keys';
import { capitalised, type Names, resolve } from './resolve';

/** Stands for every root in `Stage.representers`, until the one root that uses the stage is known. */
export const soleRoot = '';

function resolveLoss(title: string, { quantile, link, instruments }: RegressionDefinition): Loss {
  const asked = [
    quantile !== undefined && 'quantile',
    link === 'logit' && 'link',
    instruments && 'instruments',
  ];
  const keys = asked.filter((key) => typeof key === 'string');
  if (keys.length > 1) {
    throw new RieszError(
      'invalid-option',
      `${capitalised(title)} has ${listed(keys)}, which do not combine. Keep one.`,
    );
  }
  if (quantile !== undefined) return { kind: 'quantile', level: quantile };
  return { kind: link === 'logit' ? 'logit' : 'squared' };
}

function resolveInstruments(
  title: string,
  given: string[],
  listedInstruments?: readonly string[],
): string[] | undefined {
  if (!listedInstruments) return undefined;
  const instruments = [...new Set(listedInstruments)];
  const endogenous = given.filter((column) => !instruments.includes(column));
  const excluded = instruments.filter((column) => !given.includes(column));
  if (endogenous.length > 0 && excluded.length === 0) {
    throw new RieszError(
      'underidentified',
      `${capitalised(title)} has no instrument for ${listed(endogenous)}. Add at least one to "instruments" for each column of "given" that is not itself in that list.`,
    );
  }
  // Instruments that are the regressors themselves make an ordinary regression.
  return excluded.length > 0 ? instruments : undefined;
}

function resolveFunction(
  source: FormulaLike,
  owner: string,
  inputs: readonly string[],
  isAmong: StageList['isAmong'],
): Expr {
  const expr = resolve(source, { owner });
  const outside = mentioned(expr, 'column').filter((column) => !isAmong(inputs, column));
  if (outside.length === 0) return expr;
  throw new RieszError(
    'not-conditioned',
    `${capitalised(owner)} uses ${listed(outside)}, but it must be a function of its inputs alone (${listed(inputs) || 'none'}). Add the column to them, or leave it out.`,
  );
}

/** Collects the regressions that formulas use, each after those inside its own target. */
export class StageList {
  readonly #named = new Map<string, RegressionDefinition>();
  readonly #names = new Map<RegressionDefinition, string>();
  readonly #taken = new Set<string>();
  readonly #done = new Map<RegressionDefinition, Stage>();
  readonly #path: string[] = [];

  constructor(
    regressions: EstimandDefinition['regressions'] = {},
    private readonly isParameter: Names['isParameter'],
    /** The data's columns, once they are known. */
    private readonly columns?: readonly string[],
  ) {
    for (const [name, entry] of Object.entries(regressions)) {
      const definition = 'definition' in entry ? entry.definition : entry;
      this.#named.set(name, definition);
      this.#names.set(definition, name);
      this.#taken.add(name);
    }
  }

  /** Until the data is known, a pattern among the inputs gets the benefit of the doubt. */
  readonly isAmong = (inputs: readonly string[], column: string): boolean =>
    inputs.includes(column) || (!this.columns && mayInclude(inputs.filter(isPattern), column));

  get stages(): Stage[] {
    return [...this.#done.values()];
  }

  use(reference: Reference): Stage {
    const definition = typeof reference === 'string' ? this.#lookUp(reference) : reference;
    const done = this.#done.get(definition);
    if (done) return done;
    const name = this.#names.get(definition) ?? this.#assignName(definition);
    this.#enter(name);
    const stage = this.#liken(this.#compile(name, definition), definition);
    this.#path.pop();
    this.#done.set(definition, stage);
    return stage;
  }

  #lookUp(name: string): RegressionDefinition {
    const definition = this.#named.get(name);
    if (definition) return definition;
    const hint =
      suggestion(name, [...this.#named.keys(), ...functionNames]) ||
      ' Define it under "regressions".';
    throw new RieszError('unknown-regression', `There is no regression "${name}".${hint}`);
  }

  #assignName(definition: RegressionDefinition): string {
    let name = definition.name ?? `f${this.#taken.size + 1}`;
    while (this.#taken.has(name)) name += '_';
    this.#names.set(definition, name);
    this.#taken.add(name);
    return name;
  }

  #enter(name: string): void {
    if (this.#path.includes(name)) {
      const cycle = [...this.#path.slice(this.#path.indexOf(name)), name].join(' → ');
      throw new RieszError(
        'cycle',
        `Regression "${name}" depends on itself, in a cycle: ${cycle}. Every chain of regressions must end at columns of the data.`,
      );
    }
    if (this.#path.push(name) > limits.graphDepth || this.#taken.size > limits.regressions) {
      throw new RieszError(
        'too-large',
        `An estimand may have ${counted(limits.regressions, 'regression')}, nested ${limits.graphDepth} deep, and this one has more. Split it into several studies.`,
      );
    }
  }

  #liken(stage: Stage, { like }: RegressionDefinition): Stage {
    if (like === undefined) return stage;
    const leader = this.use(typeof like === 'string' ? like : like.definition);
    const describe = ({ given, among }: Stage): string => JSON.stringify([given, among]);
    const arePlain = [stage, leader].every(
      (own) => own.loss.kind === 'squared' && !own.instruments && !own.known,
    );
    if (arePlain && describe(stage) === describe(leader) && stage.learner === leader.learner)
      return { ...stage, like: leader.like ?? leader.name };
    throw new RieszError(
      'invalid-option',
      `Regression "${stage.name}" can be like "${leader.name}" only if both are plain means with the same "given", "among" and "learner". Make them so, or leave "like" out.`,
    );
  }

  #compile(name: string, definition: RegressionDefinition): Stage {
    const title = `regression "${name}"`;
    checkOptions(capitalised(title), definition, regressionRules);
    const { among, known, representer, learner } = definition;
    const { isParameter, isAmong, columns } = this;
    const expand = (list?: readonly string[]): readonly string[] | undefined =>
      columns ? list?.flatMap((entry) => expandEntry(entry, columns)) : list;
    const given = [...new Set(expand(definition.given))];
    const instruments = resolveInstruments(title, given, expand(definition.instruments));
    if (definition.shape && !definition.instruments) {
      throw new RieszError(
        'invalid-option',
        `${capitalised(title)} has a "shape", which is that of a function with "instruments". Give those too, or leave it out.`,
      );
    }
    const representers = formulaRule.accepts(representer)
      ? [[soleRoot, representer as FormulaLike] as const]
      : Object.entries<FormulaLike>((representer ?? {}) as Record<string, FormulaLike>);
    return {
      kind: 'regression',
      name,
      of: resolve(definition.of, {
        owner: title,
        stage: (reference) => this.use(reference),
        isAmong,
        isParameter,
      }),
      among:
        among === undefined
          ? undefined
          : resolve(among, { owner: `the subgroup of ${title}`, isParameter }),
      given,
      instruments,
      ...(instruments && definition.shape && { shape: definition.shape }),
      loss: resolveLoss(title, { ...definition, instruments }),
      learner,
      known:
        known === undefined
          ? undefined
          : resolveFunction(known, `the known form of ${title}`, given, isAmong),
      representers: new Map(
        representers.map(([root, source]) => [
          root,
          resolveFunction(source, `the representer of ${title}`, instruments ?? given, isAmong),
        ]),
      ),
    };
  }
}

import {
  checkOptions,
  col,
  type CountTable,
  custom,
  type FormulaLike,
  type Frame,
  mean,
  type Model,
  positionsWhere,
  type Prepared,
  RieszError,
  type Rule,
  rules,
} from '@riesz/core';
import {
  readCondition,
  conditionRule,
  findContrast,
  findSharedRows,
  someColumns,
  formulaValues,
} from '@riesz/core/model';
import { bridge, checkProxies, checkProxyRoles, type ProxyOptions, proxyRules } from './bridge';
import { proximalLongTermWords } from './words/proximal';

export interface ProximalLongTermOptions extends ProxyOptions {
  /** The short-term outcomes, seen in both samples. */
  readonly surrogates: readonly string[];
  /** True on the rows that have the treatment; the others have the outcome. */
  readonly experimental: FormulaLike;
  /** The rows that the effect is averaged over. Default `all`. */
  readonly target?: 'all' | 'experimental';
}

const { about, required } = rules;

/** The rules for the options of `proximalLongTerm`. */
export const proximalLongTermRules = {
  ...proxyRules,
  surrogates: about('The short-term outcomes, seen in both samples', required(someColumns)),
  experimental: about(
    'True on the rows that have the treatment; the others have the outcome',
    required(conditionRule),
  ),
  target: about('The rows that the effect is averaged over', rules.oneOf('all', 'experimental')),
} satisfies Record<keyof ProximalLongTermOptions, Rule>;

/** The rows of the experimental sample, with the sizes of both. */
function samplesOf(membership: Float64Array): { rows: Int32Array; table: CountTable } {
  const samples = ['experimental', 'observational'].map((name, i) => {
    const rows = positionsWhere(membership.length, (row) => membership[row] === 1 - i);
    if (rows.length > 0) return { name, rows };
    throw new RieszError(
      'empty-subgroup',
      `The ${name} sample has no rows, and a long-term effect needs both. Check that "experimental" is true where the treatment is seen and false where the outcome is.`,
    );
  });
  const counts = samples.map(({ name, rows }) => [name, rows.length]);
  return {
    rows: samples[0].rows,
    table: { title: 'Rows in each sample', columns: ['sample', 'rows'], rows: counts },
  };
}

function prepare(source: Frame, options: ProximalLongTermOptions, by?: string): Prepared {
  const { outcome, treatment, surrogates, target } = options;
  checkProxies(source, options);
  const experimental = readCondition(source, options.experimental, 'experimental');
  const membership = formulaValues(experimental, source);
  const { rows, table } = samplesOf(membership);
  // Whatever stands for the treatment in the other sample is not one of its arms.
  const column = source.column(treatment);
  const values = new Float64Array(source.length).fill(NaN);
  for (const row of rows) values[row] = column.values[row];
  const frame = source.with([[treatment, { ...column, values }]]);
  const arms = findContrast(frame, treatment, options.treated);
  const { treated, control } = arms;

  const others = experimental.not();
  const index = bridge(col(outcome), surrogates, options, { name: 'index', among: others });
  const response = bridge(index, [treatment], options, { name: 'response', among: experimental });
  const contrast = response
    .at({ [treatment]: treated })
    .minus(response.at({ [treatment]: control }));
  const effect = mean(contrast, { among: target === 'experimental' ? experimental : undefined });
  return {
    frame,
    estimand: custom({ means: { effect } }),
    tables: [table],
    contrast: arms,
    shared: findSharedRows(source, by, membership),
  };
}

/**
 * A treatment's effect on an outcome seen only in another sample, through surrogates, when a hidden
 * confounder reaches all three. It nests two instrumented regressions.
 */
export function proximalLongTerm(options: ProximalLongTermOptions): Model {
  checkOptions('proximalLongTerm', options, proximalLongTermRules);
  checkProxyRoles(options, options.surrogates);
  return {
    name: 'proximalLongTerm',
    definition: { ...proximalLongTermKind, options },
    prepare: (frame, { by }) => prepare(frame, options, by),
  };
}

export const proximalLongTermKind = {
  ...proximalLongTermWords,
  rules: proximalLongTermRules,
  build: proximalLongTerm,
};

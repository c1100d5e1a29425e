import { counted, grouped, percent } from '@riesz/core/messages';
import { listGroupings, type SavedResult, titleOf } from '@riesz/inference';
import { noteShape } from './account/first-stage';
import { learnerName } from './account/fitting';
import { selectEstimates } from './account/selection';
import { type Block, stateTest } from './block';
import { comparisons } from './comparisons';
import { brief } from './numbers';
import { balanceTable, listBalance } from './tables/balance';
import { eValueTable, listRiskRatios } from './tables/e-values';
import { bandTable, estimateTable } from './tables/estimates';
import { coefficientTable } from './tables/instruments';
import { listMembers, memberTable } from './tables/members';
import { type Keep, listGroups, listHeterogeneity, listProjections } from './tables/parts';
import { listAssessed, sensitivityTable } from './tables/sensitivity';
import { cell, settle } from './tables/table';

/** The size of the sample, and how it was fitted. */
export function describeRun({ n, clusters, strata, imputations, settings }: SavedResult): string {
  const { learner, method, folds, repeats, seed } = settings;
  const learners = [...new Set([learner.regression, learner.riesz].map(learnerName))].join(' and ');
  const size = [
    `n = ${grouped(n)}`,
    clusters && ` in ${counted(clusters, 'cluster')}`,
    strata && ` from ${counted(strata, 'stratum', 'strata')}`,
    imputations && `, ${imputations.count} imputations`,
  ].join('');
  const splits = `${counted(folds, 'fold')}${repeats > 1 ? ` × ${repeats} repeats` : ''}`;
  return `${size}; ${method}, ${learners}, ${splits}, seed ${seed}`;
}

/** With more coefficients than this, those of the instruments are detail. */
const MOST_COEFFICIENTS = 16;

const instruments = ({ instruments: all = [] }: SavedResult): Block[] =>
  all.flatMap((own): Block[] => {
    const title = all.length > 1 ? `Instruments of ${own.regression}` : 'Instruments';
    const { coefficients } = own;
    const shown = coefficients.filter(
      ({ equation }) =>
        coefficients.length <= MOST_COEFFICIENTS || equation === 'without instruments',
    );
    const rest = coefficients.filter((each) => !shown.includes(each));
    return [
      { topic: 'estimates', title, table: coefficientTable(shown), notes: [noteShape(own)] },
      {
        topic: 'estimates',
        title: `${title}, one by one`,
        table: coefficientTable(rest),
        isDetail: true,
      },
    ];
  });

function estimates(result: SavedResult): Block[] {
  const { level, simultaneous, tests } = result;
  const { main, details } = selectEstimates(result);
  const topic = 'estimates';
  const blocks: Block[] = [
    {
      topic,
      table: estimateTable(main, level),
      notes: tests.map(stateTest),
    },
    ...instruments(result),
    {
      topic,
      title: counted(details.length, 'more estimate'),
      table: estimateTable(details, level),
      isDetail: true,
    },
  ];
  if (!simultaneous) return blocks;
  const notes = [
    `The band covers all ${counted(simultaneous.intervals.length, 'estimate')} at once (critical value ${simultaneous.critical.toFixed(2)}). Adjusted p-values are Romano and Wolf's.`,
  ];
  const table = bandTable(result.estimates, simultaneous);
  return [...blocks, { topic, title: 'Simultaneous band', table, notes, isDetail: true }];
}

/** A block for the leading estimates, and one of detail for the others. */
function leadAndRest(
  result: SavedResult,
  covered: readonly string[],
  build: (keep: Keep, isDetail: boolean) => Block,
): Block[] {
  if (covered.length === 0) return [];
  const { leads } = selectEstimates(result);
  const keep: Keep = covered.some(leads) ? leads : (name) => name === covered[0];
  const rest = build((name) => !keep(name), true);
  return [
    build(keep, false),
    { ...rest, title: `${rest.title}, for the other estimates`, isDetail: true },
  ];
}

const groups = (result: SavedResult): Block[] =>
  listGroupings(result).flatMap((grouping) => {
    const { column, levels, tests } = grouping;
    const sizes = levels.map(({ label, n }) => `${grouped(n)} where it is ${label}`).join('; ');
    const covered = levels.flatMap((level) => level.estimates.map(({ of }) => of));
    return leadAndRest(result, covered, (keep, isDetail) => ({
      topic: 'groups',
      title: `By ${column}`,
      table: estimateTable(listGroups(result, grouping, keep), result.level),
      notes: [
        ...tests.filter(({ name }) => keep(name)).map(stateTest),
        ...(isDetail ? [] : [`The study was refitted for each value of ${column}: n = ${sizes}.`]),
      ],
    }));
  });

function projections(result: SavedResult): Block[] {
  const { projections: all = [] } = result;
  return leadAndRest(
    result,
    all.map(({ estimate }) => estimate),
    (keep) => ({
      topic: 'projections',
      title: 'Best linear predictor',
      table: estimateTable(listProjections(result, keep), result.level),
      notes: all.filter(({ estimate }) => keep(estimate)).map(({ test }) => stateTest(test)),
    }),
  );
}

function heterogeneity(result: SavedResult): Block[] {
  if (!result.heterogeneity) return [];
  const { conclusion, found, rule, n, estimate, prefer } = result.heterogeneity;
  const direction = `${prefer === 'lower' ? 'Lower' : 'Higher'} values of "${estimate}" are taken to be better; set "prefer" to "${prefer === 'lower' ? 'higher' : 'lower'}" if they are worse.`;
  const topic = 'heterogeneity';
  const evidence: Block = {
    topic,
    title: 'Heterogeneity',
    lead: [conclusion],
    table: estimateTable(listHeterogeneity(result), result.level),
    notes: [
      `These figures are from ${counted(n, 'row')}, each ranked by a prediction that did not use it. The calibration slope is 1 if the predicted differences are right on average, and 0 if they are noise. The targeting area is the mean height of the curve.`,
      ...(rule ? [] : [direction]),
    ],
  };
  const { notes, ...table } = memberTable(result.heterogeneity, listMembers(result.heterogeneity));
  const members: Block[] =
    table.rows.length > 0
      ? [{ topic, title: 'Who is in each group', table, notes, isDetail: !found }]
      : [];
  if (!rule) return [evidence, ...members];
  const shares = rule.arms.map(
    ({ arm, share, cost }) =>
      `${arm} to ${percent(share)}${cost ? ` at a cost of ${brief(cost, 12)}` : ''}`,
  );
  return [
    evidence,
    ...members,
    {
      topic,
      title: 'Treatment rule',
      lead: [rule.formula, `It gives arm ${shares.join(', and ')}.`, direction],
      table: estimateTable(rule.values, result.level),
      notes: [
        `These are the rule's gains for each unit, net of costs, over treating none and over treating all, on ${counted(rule.n, 'row')} that had no part in choosing it.`,
      ],
    },
  ];
}

function sensitivity(result: SavedResult): Block[] {
  if (!result.sensitivity) return [];
  const { strength, estimates: all, null: reference } = result.sensitivity;
  const note = `The bounds allow for an omitted confounder that explains the given shares of the outcome's residual variance and of the weights' variance, with a correlation of ${brief(strength.correlation)} between the two. The robustness value (RV) is the share of both at which a bound, or its interval, reaches ${brief(reference, 12)}${all.some((own) => own.null !== undefined) ? ", or the estimate's own null, which for a ratio is 1" : ''}.`;
  return leadAndRest(
    result,
    all.map(({ name }) => name),
    (keep, isDetail) => ({
      topic: 'sensitivity',
      title: 'Sensitivity to a confounder',
      table: sensitivityTable(
        result,
        listAssessed(result).filter(({ name }) => keep(name)),
      ),
      notes: isDetail ? [] : [note],
    }),
  );
}

const eValues = (result: SavedResult): Block[] => [
  {
    topic: 'sensitivity',
    title: 'E-values',
    table: eValueTable(result, listRiskRatios(result)),
    isDetail: true,
    isOpen: true,
  },
];

const balance = (result: SavedResult): Block[] => [
  {
    topic: 'balance',
    title: 'Table 1',
    table: balanceTable(listBalance(result)),
    isDetail: true,
    isOpen: true,
  },
];

const sample = ({ tables, dropped, warnings }: SavedResult): Block[] => [
  {
    topic: 'sample',
    title: 'Dropped',
    table: {
      columns: ['Reason', 'Count'],
      rows: dropped.map(({ reason, count }) => [reason, cell.count(count)]),
    },
    isDetail: warnings.some(({ code }) => code.startsWith('dropped')),
  },
  ...tables.map(({ title, columns, rows }): Block => ({
    topic: 'sample',
    title,
    table: {
      columns,
      rows: rows.map((row) =>
        row.map((value) => (typeof value === 'string' ? value : cell.verbatim(value))),
      ),
    },
    isDetail: true,
  })),
];

/** Of each variant's own tables, only those of the features that a study asks for are in view. */
const ASKED_FOR = ['groups', 'projections', 'heterogeneity', 'sensitivity'];

function listBlocks(result: SavedResult): Block[] {
  const { variants } = result;
  if (!variants)
    return [
      estimates,
      groups,
      projections,
      heterogeneity,
      sensitivity,
      eValues,
      balance,
      sample,
    ].flatMap((blocks) => blocks(result));
  const own = variants.flatMap((variant) =>
    listBlocks(variant.result).map((block) => ({
      ...block,
      title: `${block.title ?? 'Estimates'} (${titleOf(variant)})`,
      isDetail: block.isDetail || !ASKED_FOR.includes(block.topic),
      variant,
    })),
  );
  return [...comparisons(result, variants), ...own];
}

/** A result's tables in the order in which they are read. A table's note is not repeated under later ones. */
export function outline(result: SavedResult): Block[] {
  const said = new Set<string>();
  return listBlocks(result)
    .filter(({ table }) => table.rows.length > 0)
    .map(({ table: { notes: own = [], ...table }, notes = [], ...rest }) => {
      const fresh = own.filter((note) => !said.has(note));
      if (!rest.isDetail) for (const note of fresh) said.add(note);
      return { ...rest, table: settle(table), notes: [...fresh, ...notes] };
    });
}

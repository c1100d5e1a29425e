import { RieszError } from '@riesz/core';
import { fitsPattern } from '@riesz/core/engine';
import { listed } from '@riesz/core/messages';
import {
  type Estimate,
  type Heterogeneity,
  listGroupings,
  type SavedResult,
  type Test,
} from '@riesz/inference';
import { selectEstimates } from '../account/selection';
import { balanceCells, balanceTable, listBalance, noBalance } from './balance';
import { isResult, listColumns, type Results } from './columns';
import { csvLine } from './csv';
import { eValueTable, listRiskRatios, noRiskRatio } from './e-values';
import { estimateTable, intervalsOf, testedP, testTable } from './estimates';
import { latexOf } from './latex';
import { markdownOf } from './markdown';
import { listMembers, memberTable } from './members';
import {
  listAcross,
  listGroups,
  listHeterogeneity,
  listProjections,
  listTests,
  type TablePart,
  tableParts,
} from './parts';
import { listScores, scorecardTable } from './scorecard';
import { listAssessed, sensitivityTable } from './sensitivity';
import { listRows, sideBySide, sideBySideCells } from './side-by-side';
import { settle, type Table } from './table';

export type TableFormat = 'markdown' | 'latex' | 'csv';

export interface TableOptions {
  /** Which table of the result; all its estimates by default, or side by side if it has several studies. */
  part?: TablePart;
  /** The rows to keep, in this order: names, or patterns such as `event=*`. */
  rows?: readonly string[];
  /** Side by side, whether small p-values are marked with stars. They are by default. */
  stars?: boolean;
}

const estimateLists = {
  estimates: ({ estimates }: SavedResult) => estimates,
  main: (result: SavedResult) => listAcross(result, (own) => selectEstimates(own).main),
  groups: (result: SavedResult) =>
    listAcross(result, (own) => listGroupings(own).flatMap((groups) => listGroups(own, groups))),
  projections: (result: SavedResult) => listAcross(result, listProjections),
  heterogeneity: (result: SavedResult) => listAcross(result, listHeterogeneity),
  specifications: ({ specifications }: SavedResult) => specifications?.differences ?? [],
};

function selectRows<Row extends { name: string }>(
  all: readonly Row[],
  { part = 'estimates', rows }: TableOptions,
): readonly Row[] {
  if (all.length === 0) {
    if (part === 'balance') throw noBalance();
    if (part === 'e-values') throw noRiskRatio();
    const key =
      { groups: 'by', projections: 'projection', characteristics: 'heterogeneity' }[
        part as string
      ] ?? part;
    const fix = part === 'tests' ? 'Its model has none' : `Run the study with "${key}"`;
    throw new RieszError(
      'invalid-option',
      `This result has no ${part} to make a table of. ${fix}.`,
    );
  }
  if (rows === undefined) return all;
  if (!Array.isArray(rows) || rows.length === 0 || rows.some((own) => typeof own !== 'string'))
    throw new RieszError(
      'invalid-option',
      'The "rows" of a table must be a list of names or patterns, such as ["event=*"].',
    );
  const chosen = rows.flatMap((pattern: string) => {
    const found = all.filter(({ name }) => fitsPattern(pattern, name));
    if (found.length > 0) return found;
    throw new RieszError(
      'unknown-estimate',
      `No row fits "${pattern}". The rows are ${listed(
        all.map(({ name }) => name),
        12,
      )}; * stands for any text.`,
    );
  });
  return [...new Set(chosen)];
}

function estimateCsv(estimates: readonly Estimate[], { simultaneous }: SavedResult): string {
  const intervals = intervalsOf(simultaneous);
  const isBanded = estimates.some(({ name }) => intervals.has(name));
  const isInverted = estimates.some(({ inverted }) => inverted);
  const joint = ['lower', 'upper', 'p'].map((key) => `simultaneous_${key}`);
  const rows = estimates.map((own) => {
    const wide = intervals.get(own.name);
    const band = [wide?.lower, wide?.upper, wide && testedP(own, wide.p)];
    return [
      own.name,
      own.estimate,
      own.se,
      own.lower,
      own.upper,
      testedP(own),
      ...(isBanded ? band : []),
      own.adjustedSe ?? own.se,
      own.degrees,
      ...(isInverted ? [String(own.inverted === true)] : []),
    ];
  });
  const head = ['name', 'estimate', 'se', 'lower', 'upper', 'p', ...(isBanded ? joint : [])];
  return [[...head, 'adjusted_se', 'df', ...(isInverted ? ['inverted'] : [])], ...rows]
    .map(csvLine)
    .join('');
}

const testCsv = (tests: readonly Test[]): string =>
  [
    ['Test', 'Null hypothesis', 'Statistic', 'df', 'p', 'F', 'Denominator df'],
    ...tests.map(({ name, hypothesis, statistic, degrees, p, f, denominator }) => {
      return [name, hypothesis, statistic, degrees, p, f, denominator];
    }),
  ]
    .map(csvLine)
    .join('');

const tableCsv = ({ columns, rows }: Table): string =>
  [columns, ...rows.map((row) => row.map((own) => (typeof own === 'object' ? own.value : own)))]
    .map(csvLine)
    .join('');

function checkChoice(noun: string, value: string, choices: readonly string[]): void {
  if (choices.includes(value)) return;
  throw new RieszError(
    'invalid-option',
    `A table's ${noun} must be one of ${listed(choices)}, not ${JSON.stringify(value)}.`,
  );
}

function checkSingle({ variants }: SavedResult, part: TablePart): void {
  if (!variants) return;
  throw new RieszError(
    'invalid-option',
    `Each outcome and specification has its own table of ${part}. Take one of the results in "variants", as riesz report does with --outcome and --specification.`,
  );
}

/** A table of a result: rounded for Markdown and LaTeX, and with every digit in CSV. */
export function formatTable(
  result: Results,
  format: TableFormat,
  options: TableOptions = {},
): string {
  const { part = isResult(result) && !result.variants ? 'estimates' : 'side-by-side' } = options;
  checkChoice('format', format, ['markdown', 'latex', 'csv']);
  checkChoice('part', part, tableParts);
  const write = (table: Table): string =>
    ({ markdown: markdownOf, latex: latexOf, csv: tableCsv })[format](settle(table));
  if (part === 'side-by-side') {
    const columns = listColumns(result);
    const rows = selectRows(listRows(columns, options.rows === undefined), options);
    const names = rows.map(({ name }) => name);
    return write((format === 'csv' ? sideBySideCells : sideBySide)(columns, names, options.stars));
  }
  if (!isResult(result)) {
    throw new RieszError(
      'invalid-option',
      `Several results make one table only side by side. Ask each for its ${part}, or leave "part" out.`,
    );
  }
  if (part === 'scorecard')
    return write(scorecardTable(result, selectRows(listScores(result), options)));
  if (part === 'balance')
    return write(
      (format === 'csv' ? balanceCells : balanceTable)(selectRows(listBalance(result), options)),
    );
  if (part === 'e-values')
    return write(eValueTable(result, selectRows(listRiskRatios(result), options)));
  if (part === 'tests') {
    const all = [...listAcross(result, listTests), ...(result.specifications?.tests ?? [])];
    const tests = selectRows(all, options);
    return format === 'csv' ? testCsv(tests) : write(testTable(tests));
  }
  if (part === 'characteristics') {
    checkSingle(result, part);
    const members = selectRows(listMembers(result.heterogeneity), options);
    return write(memberTable(result.heterogeneity as Heterogeneity, members));
  }
  if (part === 'sensitivity')
    return write(sensitivityTable(result, selectRows(listAcross(result, listAssessed), options)));
  const estimates = selectRows(estimateLists[part](result), options);
  return format === 'csv'
    ? estimateCsv(estimates, result)
    : write(estimateTable(estimates, result.level));
}

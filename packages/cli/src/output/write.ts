import { type Data, RieszError, type Warning } from '@riesz/core';
import type { SavedResult } from '@riesz/inference';
import type { TableFormat, TablePart } from '@riesz/report';
import { tableParts } from '@riesz/report/text';
import type { Study } from '@riesz/study';
import { type Command, Option } from 'commander';
import { printable, type Terminal } from '../terminal';
import { checkDestinations, type FileFlags } from './destinations';
import { writeFiles } from './files';
import { summarise } from './summary';

export interface OutputFlags extends FileFlags {
  json?: boolean;
  explain?: boolean;
  details?: boolean;
  table?: TableFormat;
  part?: TablePart;
  rows?: string[];
  stars?: boolean;
  predict?: string;
}

export const collect = (name: string, earlier: string[] = []): string[] => [...earlier, name];

/** The outputs that a saved result is enough for. */
export function addReportFlags(command: Command): void {
  command
    .optionsGroup('Output:')
    .option('--json', 'Print the whole result as JSON')
    .addOption(
      new Option('--table <format>', 'Print only the table of estimates')
        .choices(['markdown', 'latex', 'csv'])
        .conflicts(['json', 'explain', 'details']),
    )
    .addOption(
      new Option('--part <name>', 'With --table: which table to print').choices(tableParts),
    )
    .option('--rows <name>', 'With --table: keep these rows, as in "event=*" (repeatable)', collect)
    .option('--no-stars', 'With --table: leave out the stars of results side by side')
    .option('--details', 'Print every estimate and count, the assumptions and the methods')
    .option('--explain', 'Print the estimand and its estimating equation too')
    .option('--report <file>', 'Write a self-contained HTML report')
    .option('--plots <folder>', 'Write each plot as an SVG file');
}

export function addOutputFlags(command: Command): void {
  addReportFlags(command);
  command
    .option('--save <file>', 'Write the result as JSON, for riesz report')
    .option('--save-model <file>', 'Write what predicts for new rows, for riesz predict')
    .option('--export-weights <file>', "Write each row's balancing weights as CSV")
    .option(
      '--weights-of <estimate>',
      'Export only the weights of this estimate (repeatable)',
      collect,
    )
    .option(
      '--export-effects <file>',
      "With heterogeneity, write each row's held-out effect as CSV",
    )
    .option('--predict <data>', 'With heterogeneity, new rows to predict effects for')
    .option('--predictions <file>', 'Write the effects for the rows of --predict as CSV');
}

/** Refuses outputs that are bound to fail. `inputs` are the paths that must not be overwritten. */
export async function checkOutputs(
  flags: OutputFlags,
  inputs: readonly string[],
  { model, method, heterogeneity, outcomes, specifications }: Partial<Study> = {},
): Promise<void> {
  if ((flags.predict === undefined) !== (flags.predictions === undefined))
    throw new RieszError(
      'invalid-option',
      'To predict effects, name the new rows and the file to write: --predict DATA --predictions FILE.',
    );
  const wantsEffects = (flags.predict ?? flags.exportEffects) !== undefined;
  const wantsModel = flags.saveModel !== undefined;
  if ((wantsEffects || wantsModel) && (outcomes ?? specifications))
    throw new RieszError(
      'no-heterogeneity',
      'Each outcome and specification has its own effects for single rows. Run the one that you want alone.',
    );
  if ((wantsEffects || (wantsModel && model !== 'surrogate')) && !heterogeneity)
    throw new RieszError(
      'no-heterogeneity',
      'This study learns no effects for single rows. Add --heterogeneity.',
    );
  if ((flags.part ?? flags.rows) && !flags.table)
    throw new RieszError(
      'invalid-option',
      '--part and --rows choose what a table holds. Add --table markdown, latex or csv.',
    );
  if (flags.weightsOf && flags.exportWeights === undefined)
    throw new RieszError(
      'invalid-option',
      '--weights-of needs a file to write to. Add --export-weights FILE.',
    );
  if (flags.exportWeights !== undefined && method === 'plugin') {
    throw new RieszError(
      'no-weights',
      'The plug-in method learns no weights to export. Use method "debiased" or "targeted".',
    );
  }
  await checkDestinations(flags, inputs);
}

export function writeWarnings(warnings: readonly Warning[], terminal: Terminal): void {
  for (const { code, message } of warnings)
    terminal.error(`warning (${code}): ${printable(message)}\n`);
}

async function print(result: SavedResult, flags: OutputFlags, terminal: Terminal): Promise<void> {
  const { json, table, part, rows, stars, explain, details } = flags;
  if (json || table) {
    const report = table && (await import('@riesz/report'));
    terminal.out(
      report
        ? report.formatTable(result, table, { part, rows, stars })
        : `${JSON.stringify(result)}\n`,
    );
    writeWarnings(result.warnings, terminal);
    return;
  }
  const [answer, tables] = summarise(result, details);
  terminal.out(answer);
  writeWarnings(result.warnings, terminal);
  if (result.warnings.length > 0) terminal.error('\n');
  const estimands = (result.variants ?? [{ result }]).map((own) => own.result.estimand.text);
  terminal.out(tables + (explain ? `\n${printable([...new Set(estimands)].join('\n\n'))}\n` : ''));
}

/** Prints the result, and only then writes files, so that a failed write loses nothing. */
export async function writeResult(
  result: SavedResult,
  flags: OutputFlags,
  terminal: Terminal,
  inputs: readonly string[],
  newRows?: Data,
): Promise<void> {
  try {
    await print(result, flags, terminal);
  } finally {
    // A table that cannot be made, for want of a row, must not cost the files.
    await writeFiles(result, flags, inputs, terminal, newRows);
  }
}

import { counted, listed } from '@riesz/core/messages';
import { type ColumnDescription, type Description, readRules } from '@riesz/io';
import { readTableFile } from '@riesz/io/node';
import { commonRules } from '@riesz/study';
import type { Command } from 'commander';
import { addFlags } from '../flags';
import { aligned } from '../output/columns';
import { writeWarnings } from '../output/write';
import { settingsFrom } from '../settings';
import { printable, type Terminal } from '../terminal';

function layoutOf({
  format,
  version,
  compression,
  encoding,
  delimiter,
  decimal,
  headerLine,
  sheet,
  sheets = [],
  files,
}: Description): string {
  const facts = [
    [format, version].filter(Boolean).join(' '),
    files && counted(files, 'file'),
    compression,
    encoding,
    delimiter && `delimiter ${JSON.stringify(delimiter)}`,
    decimal && `decimal mark "${decimal}"`,
    sheet && `sheet "${sheet}"${sheets.length > 1 ? ` of ${listed(sheets)}` : ''}`,
    headerLine && `header on line ${headerLine}`,
  ];
  return facts.filter(Boolean).join(', ');
}

function valuesOf({ range, levels, levelCount, valueLabels, fault }: ColumnDescription): string {
  if (fault) return fault.message;
  if (levels)
    return `${counted(levelCount ?? levels.length, 'level')}: ${levels
      .slice(0, 6)
      .map((label) => JSON.stringify(label))
      .join(', ')}${levels.length > 6 ? ', …' : ''}`;
  const labels = valueLabels
    ?.slice(0, 6)
    .map(({ value, label }) => `${value} = ${JSON.stringify(label)}`);
  const ends = range?.map((end) =>
    typeof end === 'number' && !Number.isInteger(end) ? Number(end.toPrecision(7)) : end,
  );
  return [ends?.join(' to '), labels && `(${labels.join(', ')})`].filter(Boolean).join(' ');
}

function describe(description: Description): string {
  const { rows, columns } = description;
  const table = columns.map((column) => [
    column.name,
    column.type,
    String(column.missing ?? ''),
    valuesOf(column),
  ]);
  const heading = `${counted(rows, 'row')}, ${counted(columns.length, 'column')} (${layoutOf(description)})`;
  return `${printable(heading)}\n\n${aligned([['column', 'type', 'missing', 'values'], ...table], [0, 1, 3])}\n`;
}

export function addInspect(program: Command, terminal: Terminal): void {
  const command = program
    .command('inspect')
    .description('Show how a file is read: types, missing counts and levels')
    .argument('<data>', 'A path, a URL or - for standard input')
    .option('--json', 'Print the description as JSON')
    .addHelpText('after', '\nExample:\n  riesz inspect export.xlsx --sheet Panel')
    .action(async (location: string, flags: { json?: boolean; categorical?: string[] }) => {
      const { description, warnings } = await readTableFile(location, {
        ...settingsFrom(flags).read,
        categorical: flags.categorical,
        signal: terminal.signal,
      });
      terminal.out(
        flags.json
          ? `${JSON.stringify({ ...description, warnings }, null, 2)}\n`
          : describe(description),
      );
      writeWarnings(warnings, terminal);
    });
  const { categorical, read } = commonRules;
  addFlags(command, { categorical, read }, 'Options:');
  addFlags(command, readRules, 'Reading (in a study, these keys go under "read"):');
}

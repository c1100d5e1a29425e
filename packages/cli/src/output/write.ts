import type { Warning } from '@riesz/core';
import type { Result } from '@riesz/inference';
import type { Command } from 'commander';
import { printable, type Terminal } from '../terminal';
import { summaryOf } from './summary';

export interface OutputFlags {
  json?: boolean;
  explain?: boolean;
}

export function addOutputFlags(command: Command): void {
  command
    .optionsGroup('Output:')
    .option('--json', 'Print the whole result as JSON')
    .option('--explain', 'Print the estimand and its estimating equation too');
}

export function writeWarnings(warnings: readonly Warning[], terminal: Terminal): void {
  for (const { code, message } of warnings)
    terminal.error(`warning (${code}): ${printable(message)}\n`);
}

export async function writeResult(
  result: Result,
  flags: OutputFlags,
  terminal: Terminal,
): Promise<void> {
  if (flags.json) terminal.out(`${JSON.stringify(result)}\n`);
  else
    terminal.out(
      summaryOf(result) + (flags.explain ? `\n${printable(result.estimand.text)}\n` : ''),
    );
  writeWarnings(result.warnings, terminal);
}

import { RieszError } from '@riesz/core';
import { suggestion } from '@riesz/core/messages';
import type { Command } from 'commander';
import { aligned } from '../output/columns';
import type { Terminal } from '../terminal';

const loadExamples = async (): Promise<Map<string, { title?: string }>> =>
  new Map(Object.entries((await import('../examples.json')).default));

/** The text of one of the manual's studies. */
export async function readExample(name: string): Promise<string> {
  const examples = await loadExamples();
  if (examples.has(name)) return `${JSON.stringify(examples.get(name), null, 2)}\n`;
  throw new RieszError(
    'file-not-found',
    `There is no example "${name}".${suggestion(name, examples.keys())} "riesz example" lists them.`,
  );
}

const help = `
Examples:
  riesz example
  riesz example did > study.json
  riesz run example:did`;

export function addExample(program: Command, terminal: Terminal): void {
  program
    .command('example')
    .description("List the manual's studies, or print one to start from")
    .argument('[name]', 'The study to print')
    .addHelpText('after', help)
    .action(async (name?: string) => {
      if (name !== undefined) return terminal.out(await readExample(name));
      const rows = [...(await loadExamples())].map(([own, { title = '' }]) => [own, title]);
      terminal.out(`${aligned(rows, [0, 1])}\n`);
    });
}

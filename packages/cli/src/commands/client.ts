import type { Command } from 'commander';
import type { Terminal } from '../terminal';

/** What the packages for Python and R call. They carry their own copy, so it promises nothing. */
export function addClient(program: Command, terminal: Terminal): void {
  program
    .command('client', { hidden: true })
    .argument('<folder>')
    .action(async (folder: string) => (await import('../client/answer')).answer(folder, terminal));
}

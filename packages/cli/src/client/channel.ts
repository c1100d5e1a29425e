import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { open, readFile, rm, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import type { Worker } from 'node:worker_threads';
import { RieszError } from '@riesz/core';
import type { TypedColumn } from '@riesz/io';
import type { Terminal } from '../terminal';
import { holdLifeline } from './lifeline';

/** The way to a client and back: a folder for what is large, and a line for each event. */
export class Channel {
  readonly #lifeline: Worker;

  constructor(
    readonly folder: string,
    readonly terminal: Terminal,
  ) {
    // The folder will be removed, so it must be one that a client made.
    if (!basename(folder).startsWith('riesz-') || !existsSync(join(folder, 'request.json')))
      throw new RieszError(
        'invalid-option',
        'Only the packages for Python and R call this. Use "riesz run".',
      );
    this.#lifeline = holdLifeline(folder);
  }

  async read<Value>(name: string): Promise<Value> {
    return JSON.parse(await readFile(join(this.folder, name), 'utf8')) as Value;
  }

  write(name: string, content: string | Iterable<NodeJS.ArrayBufferView>): Promise<void> {
    return writeFile(join(this.folder, name), content);
  }

  announce(event: object): void {
    this.terminal.out(`${JSON.stringify(event)}\n`);
  }

  /** Asks for some columns of a data frame, and waits until the client says that it wrote them. */
  async *columns(table: string, positions: number[], rows: number): AsyncIterable<TypedColumn> {
    this.announce({ table, positions });
    await once(this.#lifeline, 'message');
    const file = await open(join(this.folder, 'columns.bin'));
    try {
      for (const type of await this.read<TypedColumn[]>('columns.json')) {
        const values = new Float64Array(rows);
        await file.read(values, 0, values.byteLength, null);
        if (type.kind === 'time' && type.zone === '')
          type.zone = Intl.DateTimeFormat().resolvedOptions().timeZone ?? 'UTC';
        yield { ...type, values };
      }
    } finally {
      await file.close();
      await Promise.all(['columns.bin', 'columns.json'].map((name) => rm(join(this.folder, name))));
    }
  }
}

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { main } from '@riesz/cli';
import { onTestFinished } from 'vitest';
import { bundle } from '../../../workers/test/bundle';

export const meanModule = `mean=${fileURLToPath(new URL('../../../study/test/threads/mean.js', import.meta.url))}`;

export const bundleCommand = (folder: string): Promise<void> =>
  bundle(folder, {
    bin: 'packages/cli/src/bin.ts',
    'riesz-worker': 'packages/simulate/src/riesz-worker.ts',
  });

/** The bundled command as a process of its own, which ends with the test at the latest. */
export function start(folder: string, ...args: string[]) {
  const child = spawn(process.execPath, [join(folder, 'bin.js'), ...args]);
  onTestFinished(() => void child.kill('SIGKILL'));
  const said = { out: '', error: '' };
  child.stdout.on('data', (text) => (said.out += text));
  child.stderr.on('data', (text) => (said.error += text));
  return { child, said, ended: once(child, 'close').then(([code]) => ({ code, ...said })) };
}

/** The command in this process. */
export async function riesz(...args: string[]) {
  const said = { out: '', error: '' };
  const code = await main(args, {
    out: (text) => (said.out += text),
    error: (text) => (said.error += text),
    interactive: false,
  });
  return { code, ...said };
}

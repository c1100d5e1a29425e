import type { Progress } from '@riesz/inference';
import type { Terminal } from '../terminal';

const WIDTH = 30;

/** Runs some work under a progress bar, which is drawn only on a screen and wiped at the end. */
export async function withProgress<Value>(
  terminal: Terminal,
  work: (onProgress: (progress: Progress) => void) => Promise<Value>,
): Promise<Value> {
  if (!terminal.interactive) return work(() => undefined);
  try {
    return await work(({ done, total }) => {
      const filled = Math.round((WIDTH * done) / total);
      terminal.error(`\r${'█'.repeat(filled)}${'░'.repeat(WIDTH - filled)} ${done}/${total}\x1b[K`);
    });
  } finally {
    terminal.error('\r\x1b[K');
  }
}

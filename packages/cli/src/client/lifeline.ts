import { rmSync } from 'node:fs';
import { Worker } from 'node:worker_threads';

const removal = { recursive: true, force: true, maxRetries: 5 };

// A fit may keep the main thread busy for minutes, so another listens.
const listener = `
  const { parentPort, workerData } = require('node:worker_threads');
  new (require('node:net').Socket)({ fd: 0, writable: false })
    .on('data', () => parentPort.postMessage(null))
    .on('error', () => undefined)
    .on('close', () => {
      try {
        require('node:fs').rmSync(workerData.folder, workerData.removal);
      } finally {
        process.kill(process.pid, 'SIGKILL');
      }
    });
`;

/**
 * Ties this process to its client. Standard input closes however the client ends, and then the folder
 * is removed and the process killed. Until then, each word from the client is a `message`.
 */
export function holdLifeline(folder: string): Worker {
  process.on('exit', () => rmSync(folder, removal));
  return new Worker(listener, {
    eval: true,
    workerData: { folder, removal },
    // Under a limit on addresses, a thread's usual reserve would be missed.
    resourceLimits: { codeRangeSizeMb: 16 },
  });
}

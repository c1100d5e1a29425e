import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';

const checkBounds = '--disable-wasm-trap-handler';
const PAGE = 65_536;

/** The bytes of address space that `ulimit -v` allows. Only Linux enforces such a limit. */
function addressLimit(): number {
  try {
    const limits = readFileSync('/proc/self/limits', 'utf8');
    return Number(/^Max address space\s+(\d+)/m.exec(limits)?.[1] ?? Infinity);
  } catch {
    return Infinity;
  }
}

/**
 * Node reserves 10 GB of addresses for each WebAssembly memory, unless it starts with a flag. Under
 * a limit on addresses, this runs the command again with that flag, and returns whether it did.
 */
export function relaunchIfLimited(): boolean {
  const limit = addressLimit();
  if (limit === Infinity || !process.allowedNodeEnvironmentFlags.has(checkBounds)) return false;
  if ([...process.execArgv, process.env.NODE_OPTIONS].join().includes(checkBounds)) return false;
  // Memory that sets no maximum, as Node's own for `fetch`, would still reserve 4 GB.
  const pages = Math.floor(Math.min(limit / 4, 2 ** 31) / PAGE);
  const flags = [checkBounds, `--wasm-max-mem-pages=${pages}`, ...process.execArgv];
  const child = spawn(process.execPath, [...flags, ...process.argv.slice(1)], { stdio: 'inherit' });
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
  const forward = (signal: NodeJS.Signals): void => {
    // A terminal sends Ctrl-C to both processes.
    if (signal !== 'SIGINT' || !process.stderr.isTTY) child.kill(signal);
  };
  for (const signal of signals) process.on(signal, forward);
  child.on('exit', (code, signal) => {
    for (const name of signals) process.off(name, forward);
    if (signal) process.kill(process.pid, signal);
    else process.exitCode = code ?? 1;
  });
  return true;
}

#!/usr/bin/env node
import { main } from './main';
import { relaunchIfLimited } from './relaunch';

// A reader that has seen enough, such as `head`, closes the pipe. That is no fault, and any
// files that were asked for are still to be written.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  process.stderr.write(`error: The result could not be written: ${error.message}\n`);
  process.exit(1);
});
process.stderr.on('error', () => undefined);

if (!relaunchIfLimited()) {
  void main(process.argv.slice(2), {
    out: (text) => process.stdout.write(text),
    error: (text) => process.stderr.write(text),
    interactive: process.stderr.isTTY === true,
  }).then((code) => {
    // A task that was cut off may have left timers or sockets behind.
    if (code === 130) process.exit(code);
    process.exitCode = code;
  });
}

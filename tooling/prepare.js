// npm runs this for `npm pack` and for an install from a git URL. It cannot resolve the workspace's
// own dependencies, so pnpm installs those, and the sources are bundled into the `riesz` package.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const { npm_command: command, npm_execpath: caller = '' } = process.env;
const run = (script) => execSync(`npm run --silent ${script}`, { stdio: ['ignore', 2, 2] });

const underPnpm = caller.includes('pnpm');

// `npx riesz` and `pnpm add` in a checkout come here too, and keep the build that is there.
if (!((command === 'exec' || underPnpm) && existsSync('dist/bin.js'))) {
  if (!underPnpm) run('deps:bundle');
  run('types');
  run('bundle');
}

import type { Options } from 'tsup';
import { notices } from './notices';

/** What every build writes, for one package or for the root. */
export const output: Options = {
  format: ['esm', 'cjs'],
  target: 'es2022',
  clean: true,
  esbuildPlugins: [notices],
  // The sources fall back to `__filename` in CommonJS.
  esbuildOptions: (options) => void (options.logOverride = { 'empty-import-meta': 'silent' }),
};

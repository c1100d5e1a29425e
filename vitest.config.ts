import { defineConfig } from 'vitest/config';
import { sourceAliases } from './tooling/packages';

// `--mode packed` tests the packages as npm installs them, which takes minutes and the registry.
export default defineConfig(({ mode }) => ({
  // Tests run against the sources of every package, so they need no build in between.
  resolve: { alias: sourceAliases() },
  test:
    mode === 'packed'
      ? {
          include: ['test/packed/*.test.ts'],
          testTimeout: 600_000,
          hookTimeout: 600_000,
          maxConcurrency: 2,
          maxWorkers: '100%',
        }
      : {
          include: ['{packages,apps}/**/test/**/*.test.ts', 'test/*.test.ts'],
          testTimeout: 300_000,
          hookTimeout: 300_000,
          isolate: false,
          maxWorkers: '100%',
        },
}));

import { defineConfig } from 'vitest/config';
import { sourceAliases } from './tooling/packages';

export default defineConfig({
  // Tests run against the sources of every package, so they need no build in between.
  resolve: { alias: sourceAliases() },
  test: {
    include: ['{packages,apps}/**/test/**/*.test.ts', 'test/**/*.test.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    isolate: false,
  },
});

import { defineConfig } from 'vitest/config';
import tsconfigPaths from 'vite-tsconfig-paths';

export default defineConfig({
  // Tests run against the sources of every package, so they need no build in between.
  plugins: [tsconfigPaths({ projects: ['tooling/tsconfig.test.json'] })],
  test: {
    include: ['{packages,apps}/**/test/**/*.test.ts', 'test/**/*.test.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    isolate: false,
  },
});

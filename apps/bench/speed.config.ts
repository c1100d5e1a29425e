import { defineConfig } from 'tsup';

// The speed benchmark is bundled from the packages' sources, with the script of its threads.
export default defineConfig({
  entry: {
    main: 'apps/bench/src/speed/main.ts',
    child: 'apps/bench/src/speed/child.ts',
    'study-child': 'apps/bench/src/speed/study-child.ts',
    'riesz-worker': 'packages/study/src/riesz-worker.ts',
  },
  outDir: 'apps/bench/dist/speed',
  format: 'esm',
  external: ['@riesz/bullmq', '@riesz/ml-random-forest', '@riesz/tfjs'],
  target: 'es2022',
  clean: true,
});

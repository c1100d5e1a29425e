/** The `riesz` command, and the script that its threads run. */
export const commandEntries = {
  bin: 'packages/cli/src/bin.ts',
  'riesz-worker': 'packages/simulate/src/riesz-worker.ts',
};

/** The packages that no bundle holds. A user installs those that they need. */
export const adapters = ['@riesz/bullmq', '@riesz/ml-random-forest', '@riesz/tfjs'];

/** Sizes past which a formula or a graph is refused, all well above real use. */
export const limits = {
  formulaLength: 100_000,
  formulaDepth: 500,
  regressions: 20_000,
  graphDepth: 200,
  inputs: 5000,
  arms: 500,
} as const;

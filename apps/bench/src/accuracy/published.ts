import { SIZES } from './cells';

/** Bias, RMSE, coverage and interval length. */
export type Figures = readonly [bias: number, rmse: number, coverage: number, length: number];

/** A method's figures at n = 500, 1,000 and 2,000. */
type Rows = Readonly<Record<string, readonly Figures[]>>;

/** The runs behind each of the paper's figures. */
export const PUBLISHED_RUNS = 500;

/** The simulation tables of Chernozhukov, Newey, Singh and Syrgkanis, under our names for their methods. */
// prettier-ignore
export const published: Readonly<Record<'linear' | 'nonlinear' | 'did', Rows>> = {
  linear: {
    lasso: [[0.023, 0.229, 0.928, 0.815], [-0.003, 0.149, 0.938, 0.564], [0.008, 0.100, 0.958, 0.397]],
    forest: [[0.019, 0.237, 0.858, 0.711], [0.001, 0.156, 0.894, 0.506], [0.005, 0.135, 0.906, 0.368]],
    net: [[-0.238, 0.333, 0.744, 0.799], [-0.039, 0.177, 0.906, 0.637], [0.002, 0.148, 0.962, 0.564]],
    oracle: [[0.023, 0.245, 0.932, 0.877], [0.000, 0.162, 0.942, 0.623], [0.005, 0.110, 0.970, 0.441]],
    'manual-plugin': [[-0.235, 1.020, 0.962, 2.270], [-0.223, 0.754, 0.976, 1.745], [-0.244, 1.042, 0.984, 1.465]],
    'manual-sequential': [[0.076, 0.611, 0.942, 1.295], [0.012, 0.248, 0.942, 0.837], [-0.003, 0.238, 0.976, 0.650]],
  },
  nonlinear: {
    lasso: [[0.171, 0.311, 0.910, 1.027], [0.180, 0.264, 0.840, 0.721], [0.171, 0.214, 0.748, 0.512]],
    forest: [[0.080, 0.285, 0.930, 1.051], [0.063, 0.214, 0.910, 0.753], [0.028, 0.138, 0.952, 0.541]],
    net: [[0.234, 0.356, 0.822, 0.999], [0.073, 0.217, 0.928, 0.762], [0.063, 0.151, 0.914, 0.544]],
    oracle: [[-0.013, 0.268, 0.956, 1.049], [-0.003, 0.197, 0.934, 0.739], [-0.016, 0.132, 0.954, 0.524]],
    'manual-plugin': [[0.125, 0.291, 0.922, 1.085], [0.144, 0.246, 0.884, 0.751], [0.133, 0.186, 0.830, 0.526]],
    'manual-sequential': [[0.143, 0.298, 0.902, 1.048], [0.150, 0.248, 0.882, 0.735], [0.138, 0.189, 0.818, 0.519]],
  },
  did: {
    lasso: [[0.107, 0.279, 0.980, 1.214], [0.113, 0.217, 0.962, 0.858], [0.125, 0.179, 0.922, 0.607]],
    forest: [[0.056, 0.264, 0.982, 1.206], [0.064, 0.198, 0.976, 0.853], [0.075, 0.149, 0.954, 0.606]],
    net: [[0.066, 0.269, 0.986, 1.243], [0.071, 0.201, 0.972, 0.870], [0.074, 0.148, 0.964, 0.617]],
    'least-squares': [[-0.256, 0.363, 0.842, 1.031], [-0.248, 0.306, 0.746, 0.730], [-0.232, 0.268, 0.572, 0.515]],
  },
};

/** The paper's table for one of our designs. */
export const tableOf = (design: string): Rows =>
  design === 'linear' || design === 'nonlinear' ? published[design] : published.did;

/** The least RMSE in one of the paper's cells, the oracle's apart. */
export function bestPublished(design: string, n: number): number {
  const size = SIZES.findIndex((each) => each === n);
  const feasible = Object.entries(tableOf(design)).filter(([method]) => method !== 'oracle');
  return Math.min(...feasible.map(([, row]) => row[size][1]));
}

import { roundUp } from '../simd/kernel';

/** Where one layer's numbers are, counted in floats. Its widths include padding, which stays zero. */
interface Layer {
  readonly inputs: number;
  readonly outputs: number;
  readonly weights: number;
  readonly biases: number;
  readonly input: number;
  readonly output: number;
}

/** Where a network's numbers are in the kernel's memory, counted in floats. */
export interface NetworkMemory {
  /** The layers' sizes without padding, inputs first. */
  readonly sizes: readonly number[];
  readonly rows: number;
  readonly layers: readonly Layer[];
  /** How many there are: every layer's weights, then every layer's biases. */
  readonly parameters: number;
  readonly zeros: number;
  readonly transposed: number;
  /** Two buffers that the backward pass uses in turn. */
  readonly errors: readonly number[];
  readonly floats: number;
}

export const paddedInputs = (count: number): number => roundUp(Math.max(count, 1), 4);

/** The parameters come first, five times over: values, gradients, two moments and an average. */
export function layOut(sizes: readonly number[], mostRows: number): NetworkMemory {
  const widths = sizes.map((size, k) => (k === 0 ? paddedInputs(size) : roundUp(size, 8)));
  const [rows, widest] = [roundUp(mostRows, 4), Math.max(...widths.slice(1))];
  let floats = 0;
  const take = (count: number): number => (floats += count) - count;
  const weights = widths.slice(1).map((outputs, k) => take(widths[k] * outputs));
  const biases = widths.slice(1).map(take);
  const parameters = floats;
  take(4 * parameters);
  const values = widths.map((width) => take(rows * width));
  const layers = weights.map((_, k): Layer => ({
    inputs: widths[k],
    outputs: widths[k + 1],
    weights: weights[k],
    biases: biases[k],
    input: values[k],
    output: values[k + 1],
  }));
  const scratch = {
    zeros: take(widest),
    transposed: take(widest * widest),
    errors: [take(rows * widest), take(rows * widest)],
  };
  return { sizes, rows, layers, parameters, ...scratch, floats };
}

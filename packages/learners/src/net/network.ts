import { allRows, type Random } from '@riesz/core';
import { type DenseFunctions, denseKernel } from '../simd/dense';
import { roundUp } from '../simd/kernel';
import { layOut, type NetworkMemory } from './memory';

/** What one step of Adam does besides following the gradient; see assembly/dense.ts. */
export interface Step {
  readonly rate: number;
  readonly keep: number;
  readonly shrink: number;
  readonly blend: number;
}

/** The share of first-layer units that begin as bends, and their slope in standard deviations. */
const BENDS = 0.75;
const SHARPNESS = 4.5;

/** An ELU network with a linear last layer, in the kernel's memory. */
export class Network {
  /** Lends a network of zeros with these layer sizes, inputs first, for batches up to `mostRows`. */
  static borrow<Result>(
    sizes: readonly number[],
    mostRows: number,
    work: (network: Network) => Result,
  ): Result {
    const layout = layOut(sizes, mostRows);
    return denseKernel(4 * layout.floats, (kernel, memory) =>
      work(new Network(kernel, new Float32Array(memory), layout)),
    );
  }

  readonly parameters: Float32Array;
  readonly gradient: Float32Array;
  /** The running average of `parameters` over the steps. */
  readonly average: Float32Array;
  /** The batch: a row of `paddedInputs` numbers for each point. */
  readonly input: Float32Array;
  /** A row of `outputWidth` numbers for each point. */
  readonly output: Float32Array;
  /** The loss's derivative with respect to `output`, for `backward`. */
  readonly error: Float32Array;
  readonly outputWidth: number;
  readonly mostRows: number;

  private constructor(
    private readonly kernel: DenseFunctions,
    memory: Float32Array,
    private readonly layout: NetworkMemory,
  ) {
    const { layers, parameters, errors } = layout;
    const last = layers[layers.length - 1];
    this.parameters = memory.subarray(0, parameters);
    this.gradient = memory.subarray(parameters, 2 * parameters);
    this.average = memory.subarray(4 * parameters, 5 * parameters);
    this.input = memory.subarray(layers[0].input, layers[0].output);
    this.output = memory.subarray(last.output, layout.zeros);
    this.error = memory.subarray(errors[0], errors[1]);
    this.outputWidth = last.outputs;
    this.mostRows = layout.rows;
  }

  /**
   * Draws the hidden layers. The last stays zero, so training begins from the zero function.
   * Most first-layer units begin as a sharp bend in one input: columns of a table matter one by
   * one, and a network of small weights takes thousands of steps to form a jump.
   */
  initialise(random: Random): void {
    const { parameters } = this;
    const { layers, sizes } = this.layout;
    const draw = (bound: number): number => bound * (2 * random.uniform() - 1);
    const order = random.shuffle(allRows(sizes[0]));
    layers.slice(0, -1).forEach(({ weights, biases, outputs }, k) => {
      for (let unit = 0; unit < sizes[k + 1]; unit++) {
        const isBend = k === 0 && unit < BENDS * sizes[1];
        const bound = Math.sqrt(3 / sizes[k]) * (isBend ? 0.3 : 1);
        for (let i = 0; i < sizes[k]; i++) parameters[weights + i * outputs + unit] = draw(bound);
        parameters[biases + unit] = draw(isBend ? 0.8 * SHARPNESS : 1);
        if (isBend)
          parameters[weights + order[unit % sizes[0]] * outputs + unit] += random.below(2)
            ? SHARPNESS
            : -SHARPNESS;
      }
    });
    this.average.set(parameters);
  }

  /** From `input` to `output`, by the parameters or by their average. */
  forward(count: number, averaged = false): void {
    const { layers, parameters } = this.layout;
    const rows = roundUp(count, 4);
    const from = averaged ? 4 * parameters : 0;
    for (let k = 0; k < layers.length; k++) {
      const { inputs, outputs, weights, biases, input, output } = layers[k];
      this.kernel.multiply(
        4 * output,
        4 * (from + biases),
        4 * input,
        inputs,
        1,
        4 * (from + weights),
        rows,
        inputs,
        outputs,
      );
      if (k + 1 < layers.length) this.kernel.elu(4 * output, count * outputs);
    }
  }

  /** From `error` to `gradient`, after `forward`. */
  backward(count: number): void {
    const { kernel } = this;
    const { layers, parameters, errors } = this.layout;
    const [zeros, transposed] = [4 * this.layout.zeros, 4 * this.layout.transposed];
    for (let k = layers.length - 1, side = 0; k >= 0; k--, side = 1 - side) {
      const { inputs, outputs, weights, biases, input } = layers[k];
      const error = 4 * errors[side];
      kernel.multiply(
        4 * (parameters + weights),
        zeros,
        4 * input,
        1,
        inputs,
        error,
        inputs,
        count,
        outputs,
      );
      kernel.columnSums(4 * (parameters + biases), error, count, outputs);
      if (k === 0) break;
      const earlier = 4 * errors[1 - side];
      kernel.transpose(transposed, 4 * weights, inputs, outputs);
      kernel.multiply(
        earlier,
        zeros,
        error,
        outputs,
        1,
        transposed,
        roundUp(count, 4),
        outputs,
        inputs,
      );
      kernel.eluBackward(earlier, 4 * input, count * inputs);
    }
  }

  /** One step of Adam along `gradient`. Biases are not penalised. */
  step({ rate, keep, shrink, blend }: Step): void {
    const { layers, parameters } = this.layout;
    const { biases } = layers[0];
    this.kernel.adam(0, parameters, biases, rate, keep, shrink, blend);
    this.kernel.adam(4 * biases, parameters, parameters - biases, rate, 1, 0, blend);
  }
}

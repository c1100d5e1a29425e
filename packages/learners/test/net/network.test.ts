import { createRandom } from '@riesz/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { layOut } from '../../src/net/memory';
import { Network } from '../../src/net/network';
import { denseKernel } from '../../src/simd/dense';

const elu = (x: number): number => (x > 0 ? x : Math.expm1(x));

/** The network in plain double precision, which knows nothing of padding but where weights are. */
function plainForward(sizes: number[], parameters: Float64Array, row: number[]): number[] {
  return layOut(sizes, 1).layers.reduce(
    (values, { weights, biases, outputs }, k) =>
      Array.from({ length: sizes[k + 1] }, (_, unit) => {
        const total = values.reduce(
          (sum, value, i) => sum + value * parameters[weights + i * outputs + unit],
          parameters[biases + unit],
        );
        return k + 2 < sizes.length ? elu(total) : total;
      }),
    row,
  );
}

test('outputs match a plain network, and gradients its finite differences, at any shape', () => {
  const shapes = fc.array(fc.integer({ min: 1, max: 11 }), { minLength: 3, maxLength: 5 });
  fc.assert(
    fc.property(shapes, fc.integer({ min: 1, max: 9 }), (sizes, count) => {
      const random = createRandom(count);
      const table = (width: number): number[][] =>
        Array.from({ length: count }, () =>
          Array.from({ length: width }, () => Math.fround(random.normal())),
        );
      const [rows, errors] = [table(sizes[0]), table(sizes.at(-1)!)];
      const { layers } = layOut(sizes, count);
      const real = layers.flatMap(({ weights, biases, outputs }, k) =>
        Array.from({ length: sizes[k + 1] }, (_, unit) => [
          biases + unit,
          ...Array.from({ length: sizes[k] }, (_, i) => weights + i * outputs + unit),
        ]).flat(),
      );
      Network.borrow(sizes, count, (network) => {
        for (const at of real) network.parameters[at] = random.normal() / 2;
        rows.forEach((row, i) => network.input.set(row, i * layers[0].inputs));
        errors.forEach((row, i) => network.error.set(row, i * network.outputWidth));
        network.forward(count);
        network.backward(count);
        const parameters = Float64Array.from(network.parameters);
        rows.forEach((row, i) =>
          plainForward(sizes, parameters, row).forEach((value, unit) =>
            expect(network.output[i * network.outputWidth + unit]).toBeCloseTo(value, 4),
          ),
        );
        const lossAt = (at: number, shift: number): number => {
          const moved = parameters.with(at, parameters[at] + shift);
          return rows
            .flatMap((row, i) =>
              plainForward(sizes, moved, row).map((value, unit) => value * errors[i][unit]),
            )
            .reduce((a, b) => a + b);
        };
        network.gradient.forEach((gradient, at) => {
          const expected = real.includes(at) ? (lossAt(at, 1e-6) - lossAt(at, -1e-6)) / 2e-6 : 0;
          expect(Math.abs(gradient - expected)).toBeLessThan(1e-4 * (1 + Math.abs(expected)));
        });
      });
    }),
    { seed: 1, numRuns: 12 },
  );
});

test("the kernel's ELU is right to single precision from far below zero to far above", () => {
  const xs = Float32Array.from({ length: 4000 }, (_, i) => Math.sinh((i - 2000) / 200));
  denseKernel(xs.byteLength, (kernel, memory) => {
    const values = new Float32Array(memory, 0, xs.length);
    values.set(xs);
    kernel.elu(0, xs.length);
    expect(Math.max(...xs.map((x, i) => Math.abs(values[i] - elu(x))))).toBeLessThan(2e-7);
  });
});

test('a step is Adam with decay, soft thresholding and a running average, and spares biases', () => {
  const random = createRandom(1);
  const step = { rate: 0.05, keep: 0.98, shrink: 0.01, blend: 0.3 };
  const { biases } = layOut([4, 8, 8], 1).layers[0];
  Network.borrow([4, 8, 8], 1, (network) => {
    const plain = Array.from(network.parameters, () => ({
      mean: 0,
      square: 0,
      weight: 0,
      average: 0,
    }));
    for (let time = 0; time < 20; time++) {
      plain.forEach((one, at) => {
        const gradient = (network.gradient[at] = random.normal());
        const { keep, shrink } = at < biases ? step : { keep: 1, shrink: 0 };
        one.mean = 0.9 * one.mean + 0.1 * gradient;
        one.square = 0.99 * one.square + 0.01 * gradient ** 2;
        const moved = keep * one.weight - (step.rate * one.mean) / Math.sqrt(one.square);
        one.weight = Math.sign(moved) * Math.max(0, Math.abs(moved) - shrink);
        one.average = 0.7 * one.average + 0.3 * one.weight;
      });
      network.step(step);
    }
    plain.forEach(({ weight, average }, at) => {
      expect(network.parameters[at]).toBeCloseTo(weight, 5);
      expect(network.average[at]).toBeCloseTo(average, 5);
    });
  });
});

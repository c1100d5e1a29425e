import { allRows, createRandom, type Learner, type Problem } from '@riesz/core';
import { checkLearner } from '@riesz/learners';
import { expect, test } from 'vitest';
import { type ModelBuilder, tfjs } from '../src';
import { loadTensorFlow } from '../src/backend';

const random = createRandom(1);
const inputs = ['x', 'z'].map((name) => ({
  name,
  treatment: false,
  values: Float64Array.from({ length: 300 }, () => 4 * random.uniform() - 2),
}));
const truth = inputs[0].values.map((x, j) => x * inputs[1].values[j]);
const product: Problem = {
  role: 'regression',
  loss: { kind: 'squared' },
  points: { inputs, rows: allRows(300), replaced: [undefined, undefined] },
  q: truth.map(() => 1),
  l: truth,
  units: allRows(300),
};

async function solve(learner: Learner, seed = 1): Promise<Float64Array> {
  await learner.ready!();
  return learner.fit(product, { seed, cache: new Map() }).predict(product.points);
}

/** The target's own standard deviation is 1.33, and no linear function does better. */
const errorOf = (values: Float64Array): number =>
  Math.sqrt(values.reduce((total, value, j) => total + (value - truth[j]) ** 2, 0) / 300);

const unseeded: ModelBuilder = (inputCount, tf) =>
  tf.sequential({
    layers: [
      tf.layers.dense({
        inputShape: [inputCount],
        units: 24,
        activation: 'relu',
        kernelRegularizer: tf.regularizers.l2({ l2: 1e-4 }),
      }),
      tf.layers.batchNormalization({ momentum: 0.5 }),
      tf.layers.dropout({ rate: 0.05 }),
      tf.layers.dense({ units: 1 }),
    ],
  });

test('it runs on wasm, unless check-native has installed tfjs-node', async () => {
  expect((await loadTensorFlow()).getBackend()).toBe(process.env.RIESZ_TFJS_BACKEND ?? 'wasm');
});

test('it keeps the learner contract in both roles and under every loss', async () => {
  const results = await checkLearner(
    tfjs({ hidden: [8], batch: 256, epochs: 20, rate: 0.05, patience: 5 }),
  );
  expect(results.filter((result) => !result.passed)).toEqual([]);
});

test("a user's own model learns, repeats for a seed though it sets none, and leaks no tensors", async () => {
  const tf = await loadTensorFlow();
  const before = tf.memory().numTensors;
  const learner = tfjs({ model: unseeded, epochs: 25, rate: 0.03 });
  const values = await solve(learner);
  expect(errorOf(values)).toBeLessThan(0.4);
  expect(await solve(learner)).toEqual(values);
  expect(await solve(learner, 2)).not.toEqual(values);
  expect(tf.memory().numTensors).toBe(before);
  expect(learner.spec).toBeUndefined();
});

test('a saved topology, sequential or not, fits as the model that it was saved from', async () => {
  const tf = await loadTensorFlow();
  const before = tf.memory().numTensors;
  const skipping: ModelBuilder = (inputCount) => {
    const input = tf.input({ shape: [inputCount] });
    const hidden = tf.layers.dense({ units: 8, activation: 'tanh' }).apply(input) as typeof input;
    const joined = tf.layers.concatenate().apply([input, hidden]);
    return tf.model({
      inputs: input,
      outputs: tf.layers.dense({ units: 1 }).apply(joined) as typeof input,
    });
  };
  for (const model of [unseeded, skipping]) {
    const saved = model(7, tf, 1);
    const topology = saved.toJSON() as string;
    saved.dispose();
    const learner = tfjs({ topology, epochs: 2 });
    expect(await solve(learner)).toEqual(await solve(tfjs({ model, epochs: 2 })));
    expect(learner.spec).toEqual({ name: 'tfjs', topology, epochs: 2 });
  }
  expect(tf.memory().numTensors).toBe(before);
});

test('a Keras 3 functional model fits as the same model built here', async () => {
  const tensor = (name: string) => ({
    class_name: '__keras_tensor__',
    config: { keras_history: [name, 0, 0] },
  });
  const dtype = { class_name: 'DTypePolicy', config: { name: 'float32' } };
  const layer = (class_name: string, name: string, config: object, ...args: unknown[]) => ({
    class_name,
    name,
    config: { name, dtype, ...config },
    inbound_nodes: args.length > 0 ? [{ args, kwargs: {} }] : [],
  });
  const kernel_regularizer = { class_name: 'L2', config: { l2: 0.1 } };
  const functional = (...joined: unknown[]) => ({
    class_name: 'Functional',
    config: {
      name: 'skipping',
      layers: [
        layer('InputLayer', 'in', { batch_shape: [null, 7] }),
        layer('Dense', 'wide', { units: 8, kernel_regularizer }, tensor('in')),
        layer('LeakyReLU', 'bent', { negative_slope: 0.05 }, tensor('wide')),
        layer('Concatenate', 'joined', { axis: -1 }, joined),
        layer('Dense', 'out', { units: 1 }, tensor('joined')),
      ],
      input_layers: ['in', 0, 0],
      output_layers: ['out', 0, 0],
    },
  });
  const model: ModelBuilder = (inputCount, tf) => {
    const inputs = tf.input({ shape: [inputCount] });
    const wide = tf.layers.dense({ units: 8, kernelRegularizer: tf.regularizers.l2({ l2: 0.1 }) });
    const bent = tf.layers.leakyReLU({ alpha: 0.05 }).apply(wide.apply(inputs)) as typeof inputs;
    const joined = tf.layers.concatenate().apply([inputs, bent]);
    return tf.model({
      inputs,
      outputs: tf.layers.dense({ units: 1 }).apply(joined) as typeof inputs,
    });
  };
  const topology = functional(tensor('in'), tensor('bent'));
  expect(await solve(tfjs({ topology, epochs: 2 }))).toEqual(
    await solve(tfjs({ model, epochs: 2 })),
  );
  await expect(solve(tfjs({ topology: functional(tensor('bent'), 2) }))).rejects.toThrow(
    /takes a constant/,
  );
});

test('a topology needs no input shape and no initialisers', async () => {
  const layers = [{ units: 24, activation: 'relu' }, { units: 1 }].map((config) => ({
    class_name: 'Dense',
    config,
  }));
  const topology = { class_name: 'Sequential', config: { layers } };
  expect(errorOf(await solve(tfjs({ topology, epochs: 25, rate: 0.05 })))).toBeLessThan(0.4);
});

test('a faulty model is refused with its cause, and leaks no tensors', async () => {
  const tf = await loadTensorFlow();
  const before = tf.memory().numTensors;
  const twoOutputs: ModelBuilder = (count) =>
    tf.sequential({ layers: [tf.layers.dense({ inputShape: [count], units: 2 })] });
  await expect(solve(tfjs({ model: twoOutputs }))).rejects.toThrow(
    /to shape \[1\], not \[2\] to \[2\]/,
  );
  await expect(solve(tfjs({ model: () => ({}) as never }))).rejects.toThrow(
    /must return a LayersModel/,
  );
  await expect(solve(tfjs({ topology: { layers: 3 } }))).rejects.toThrow(/must be a Keras model/);
  await expect(solve(tfjs({ rate: 1e30, epochs: 2 }))).rejects.toThrow(/diverged/);
  expect(() => tfjs({ model: twoOutputs, hidden: [3] })).toThrow(/only one of/);
  expect(() => tfjs().fit(product, { seed: 1, cache: new Map() })).toThrow(/ready/);
  expect(tf.memory().numTensors).toBe(before);
});

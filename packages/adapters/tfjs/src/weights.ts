import { deriveSeed, type Random, RieszError } from '@riesz/core';
import type { LayersModel } from '@tensorflow/tfjs-layers';
import type { TensorFlow } from './backend';

/** A model's weights outside TensorFlow.js, where the garbage collector can free them. */
export type Weights = Float32Array[];

export const readWeights = (model: LayersModel): Weights =>
  model.weights.map((weight) => Float32Array.from(weight.read().dataSync()));

export function writeWeights(tf: TensorFlow, model: LayersModel, weights: Weights): void {
  tf.tidy(() =>
    model.weights.forEach((weight, k) => weight.write(tf.tensor(weights[k], weight.read().shape))),
  );
}

/** Lends a new model, and frees its tensors whatever happens. */
export type Lend = <Result>(work: (model: LayersModel) => Result) => Result;

export function lender(tf: TensorFlow, build: () => LayersModel, inputCount: number): Lend {
  return (work) => {
    const model = build();
    if (!(model instanceof tf.LayersModel)) {
      throw new RieszError(
        'invalid-model',
        '"model" of tfjs must return a LayersModel, made with the `tf` that it is given.',
      );
    }
    try {
      const shapes = [model.inputs, model.outputs].map((ends) =>
        JSON.stringify(ends.map(({ shape }) => shape.slice(1))).slice(1, -1),
      );
      if (shapes[0] !== `[${inputCount}]` || shapes[1] !== '[1]') {
        throw new RieszError(
          'invalid-model',
          `The TensorFlow.js model must map shape [${inputCount}] to shape [1], not ${shapes[0]} to ${shapes[1]}. ` +
            'Give it inputShape: [inputCount], and end it with a dense layer of one unit.',
        );
      }
      return work(model);
    } finally {
      model.dispose();
    }
  };
}

/**
 * Initial weights that depend on the seed alone. A weight that differs between two builds came from
 * an unseeded initialiser, and is drawn again from Glorot's uniform distribution.
 */
export function seededWeights(lend: Lend, random: Random): Weights {
  const first = lend(readWeights);
  return lend((model) =>
    readWeights(model).map((values, k) => {
      if (values.every((value, i) => value === first[k][i])) return values;
      const outputs = model.weights[k].shape.at(-1) ?? 1;
      const bound = Math.sqrt(6 / (values.length / outputs + outputs));
      return values.map(() => bound * (2 * random.uniform() - 1));
    }),
  );
}

/** A dropout layer without a seed is not repeatable, and with one it drops the same units every step. */
export function reseedDropout({ layers }: Pick<LayersModel, 'layers'>, seed: number): void {
  layers.forEach((layer, k) => {
    if ('layers' in layer) reseedDropout(layer as LayersModel, deriveSeed(seed, k));
    else if ('seed' in layer) layer.seed = deriveSeed(seed, k) + 1;
  });
}

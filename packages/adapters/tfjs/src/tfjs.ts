import {
  checkOptions,
  createRandom,
  deriveSeed,
  type Fit,
  type Learner,
  type Problem,
  RieszError,
  rules,
  slicePoints,
} from '@riesz/core';
import type { Tensor } from '@tensorflow/tfjs-core';
import { loadTensorFlow, type TensorFlow } from './backend';
import { featuresOf } from './features';
import { denseModel, type ModelBuilder, topologyModel } from './models';
import { objectiveOf } from './objective';
import { type Schedule, train } from './train';
import { lender, seededWeights, writeWeights } from './weights';

/** Give at most one of `model`, `topology` and `hidden`. */
export interface TfjsOptions {
  /** Builds your own model. A function cannot be sent to a worker, so it runs on this thread. */
  model?: ModelBuilder;
  /** A Keras model as JSON, parsed or as text. Its number of inputs is replaced by each problem's. */
  topology?: object | string;
  /** The widths of dense ELU layers. Default `[32, 16]`. */
  hidden?: readonly number[];
  /** The points in a minibatch, rounded up to whole units. Default 128. */
  batch?: number;
  /** The most passes over the sample. Default 100. */
  epochs?: number;
  /** Adam's learning rate. Default 0.01. */
  rate?: number;
  /** Stop after this many epochs without a lower held-out loss, or never (`false`). Default 10. */
  patience?: number | false;
}

interface Loaded {
  readonly tf: TensorFlow;
  readonly build: ModelBuilder;
}

const BLOCK = 4096;

function fitModel({ tf, build }: Loaded, problem: Problem, schedule: Schedule, seed: number): Fit {
  const features = featuresOf(problem);
  const matrix = features.encode(problem.points);
  const { q, l, valueOf } = objectiveOf(problem, matrix);
  const random = createRandom(seed);
  // TensorFlow.js reads a seed of 0 as none.
  const lend = lender(
    tf,
    () => build(features.count, tf, deriveSeed(seed, 'model') + 1),
    features.count,
  );
  const initial = seededWeights(lend, random);
  const { weights, epochs } = lend((model) => {
    writeWeights(tf, model, initial);
    return train(tf, model, { ...problem, matrix, q, l }, schedule, random);
  });
  return {
    // A fit is never disposed of, so it holds no tensors and rebuilds its model to predict.
    predict: (points) =>
      lend((model) => {
        writeWeights(tf, model, weights);
        const values = new Float64Array(points.rows.length);
        for (let start = 0; start < values.length; start += BLOCK) {
          const block = slicePoints(points, start, start + BLOCK);
          tf.tidy(() => {
            const rows = tf.tensor(features.encode(block), [block.rows.length, features.count]);
            values.set((model.apply(rows) as Tensor).dataSync(), start);
          });
        }
        return values.map(valueOf);
      }),
    summary: { learner: 'tfjs', backend: tf.getBackend(), epochs },
  };
}

function check(options: TfjsOptions): void {
  checkOptions('tfjs', options, {
    model: rules.rule('a function that builds a model', (value) => typeof value === 'function'),
    topology: rules.either(
      rules.object,
      rules.rule('its JSON as text', (value) => typeof value === 'string' && value !== ''),
    ),
    hidden: rules.list('a list of layer widths from 1 to 4096', rules.whole(1, 4096)),
    batch: rules.whole(1),
    epochs: rules.whole(1),
    rate: rules.positive,
    patience: rules.either(
      rules.whole(1),
      rules.rule('false', (value) => value === false),
    ),
  });
  if ([options.model, options.topology, options.hidden].filter(Boolean).length > 1) {
    throw new RieszError(
      'invalid-option',
      'tfjs takes only one of "model", "topology" and "hidden".',
    );
  }
}

/** Trains a TensorFlow.js model as a regression or as a Riesz representer. */
export function tfjs(options: TfjsOptions = {}): Learner {
  check(options);
  const {
    model,
    topology,
    hidden = [32, 16],
    batch = 128,
    epochs = 100,
    rate = 0.01,
    patience = 10,
  } = options;
  let loading: Promise<void> | undefined;
  let loaded: Loaded | undefined;

  async function load(): Promise<void> {
    const tf = await loadTensorFlow();
    loaded = {
      tf,
      build: topology ? await topologyModel(topology, tf) : (model ?? denseModel(hidden)),
    };
  }

  return {
    name: 'tfjs',
    losses: ['squared', 'logit', 'quantile'],
    ...(!model && { spec: { name: 'tfjs', ...options } }),
    ready: () => (loading ??= load()),
    fit(problem, { seed }) {
      if (!loaded)
        throw new RieszError(
          'not-ready',
          'TensorFlow.js is not loaded yet. Await learner.ready() before calling fit.',
        );
      return fitModel(loaded, problem, { batch, epochs, rate, patience }, seed);
    },
  };
}

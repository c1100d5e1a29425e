import { gather, type Problem, type Random, RieszError } from '@riesz/core';
import type { Scalar, Tensor } from '@tensorflow/tfjs-core';
import type { LayersModel } from '@tensorflow/tfjs-layers';
import type { TensorFlow } from './backend';
import { lossesAt, type Objective } from './objective';
import { readWeights, reseedDropout, type Weights } from './weights';

export interface Schedule {
  readonly batch: number;
  readonly epochs: number;
  readonly rate: number;
  readonly patience: number | false;
}

/** A problem with its features, a row for each point, and its rescaled `q` and `l`. */
export type Sample = Pick<Problem, 'loss' | 'units'> &
  Pick<Objective, 'q' | 'l'> & { readonly matrix: Float32Array };

/** One unit in so many is held out to stop on. */
const FOLDS = 5;
const HELD_OUT_BATCH = 4096;

/** The positions of each unit's points. */
function groupByUnit(units: Int32Array): number[][] {
  const groups: number[][] = [];
  units.forEach((unit, j) =>
    unit === units[j - 1] ? groups[groups.length - 1].push(j) : groups.push([j]),
  );
  return groups;
}

/** Batches of whole units: each takes units until it has `size` points. */
function* batchesOf(groups: number[][], order: number[], size: number): Generator<Int32Array> {
  let batch: number[] = [];
  for (const unit of order) {
    for (const j of groups[unit]) batch.push(j);
    if (batch.length < size) continue;
    yield Int32Array.from(batch);
    batch = [];
  }
  if (batch.length > 0) yield Int32Array.from(batch);
}

/** Trains with Adam, and returns the weights of the epoch with the least held-out loss. */
export function train(
  tf: TensorFlow,
  model: LayersModel,
  sample: Sample,
  schedule: Schedule,
  random: Random,
): { weights: Weights; epochs: number } {
  const { matrix, loss, q, l } = sample;
  const width = matrix.length / q.length;
  const groups = groupByUnit(sample.units);
  const training = random.shuffle([...groups.keys()]);
  const heldOut = training.splice(0, schedule.patience ? Math.floor(groups.length / FOLDS) : 0);

  // Rows are gathered here because `gather` has no gradient on the wasm backend.
  function lossOn(batch: Int32Array, isTraining: boolean): Scalar {
    const rows = new Float32Array(batch.length * width);
    batch.forEach((j, i) => rows.set(matrix.subarray(j * width, (j + 1) * width), i * width));
    const column = (values: Float64Array): Tensor =>
      tf.tensor(Float32Array.from(gather(values, batch)), [batch.length, 1]);
    const outputs = model.apply(tf.tensor(rows, [batch.length, width]), { training: isTraining });
    return tf.sum(lossesAt(tf, loss, outputs as Tensor, column(q), column(l)));
  }

  const penalised = (batch: Int32Array): Scalar =>
    model
      .calculateLosses()
      .reduce(
        (total, penalty) => tf.add(total, penalty),
        tf.div<Scalar>(lossOn(batch, true), Math.min(schedule.batch, q.length)),
      );
  // Named, because the engine would otherwise differentiate every variable in the process.
  const variables = model.trainableWeights.map(
    (weight) => weight.read() as InstanceType<TensorFlow['Variable']>,
  );
  const optimiser = tf.train.adam(schedule.rate);
  let best = { weights: [] as Weights, epochs: 0, loss: Infinity };
  try {
    for (let epoch = 1; epoch <= schedule.epochs; epoch++) {
      for (const batch of batchesOf(groups, random.shuffle(training), schedule.batch)) {
        reseedDropout(model, random.below(2 ** 31));
        tf.tidy(() => void optimiser.minimize(() => penalised(batch), false, variables));
      }
      let total = 0;
      for (const batch of batchesOf(groups, heldOut, HELD_OUT_BATCH))
        total += tf.tidy(() => lossOn(batch, false).dataSync()[0]);
      if (total <= best.loss) best = { weights: readWeights(model), epochs: epoch, loss: total };
      else if (epoch - best.epochs >= Number(schedule.patience)) break;
    }
  } finally {
    optimiser.dispose();
  }
  if (best.epochs === 0 || !best.weights.every((values) => values.every(Number.isFinite))) {
    throw new RieszError(
      'diverged',
      `The TensorFlow.js model diverged at a "rate" of ${schedule.rate}. Lower it.`,
    );
  }
  return best;
}

import { allRows, createRandom, deriveSeed, RieszError, sum } from '@riesz/core';
import { splitByUnit } from '../problem/units';
import { createObjective } from '../losses/objective';
import { Batches } from './batches';
import { paddedInputs } from './memory';
import type { Link, TrainingSet } from './link';
import { Network, type Step } from './network';
import type { TrainingSchedule } from './options';
import { EarlyStopping } from './stopping';

export interface Trained {
  readonly parameters: Float32Array;
  readonly epochs: number;
}

/** One unit in so many is held out. */
const FOLDS = 5;
/** If this share of the epochs passes without overfitting, the held-out units join the training. */
const WATCHED = 0.6;

/**
 * The penalties are priors, so their effect on a step fades as the sample grows. Adam divides a
 * gradient by its noise in one batch, which is √batches times its noise in the whole sample. So a
 * weight leaves zero when its gradient exceeds `sparsity × √(log inputs)` standard errors.
 */
function stepAt(
  time: number,
  batches: number,
  inputs: number,
  { rate, decay, sparsity }: TrainingSchedule,
): Step {
  return {
    // Adam's correction for moments that start at zero; the kernel's memories are 0.9 and 0.99.
    rate: (rate * Math.sqrt(1 - 0.99 ** time)) / (1 - 0.9 ** time),
    keep: Math.exp((-rate * decay) / batches),
    shrink: rate * sparsity * Math.sqrt(Math.log(Math.max(2, inputs)) / batches),
    // An average that leans on the latest quarter of the steps, however many there are.
    blend: 4 / (time + 4),
  };
}

interface NetworkLoss {
  /** Leaves the batch's gradient in the network. */
  differentiate(batch: Int32Array): void;
  /** The loss of the averaged parameters. */
  lossOn(positions: Int32Array): number;
}

function networkLoss(
  network: Network,
  sample: TrainingSet,
  link: Link,
  width: number,
  batches: number,
): NetworkLoss {
  const { problem, matrix, heads, offsets } = sample;
  const { input, output, error, outputWidth, mostRows } = network;
  const objective = createObjective(problem);
  const [scores, pairs] = [new Float64Array(heads.length), new Float64Array(2 * heads.length)];
  // Gradients of order 1, whatever the scale of the weights and of the targets.
  const factor =
    -batches / sum(problem.q) / link.scale ** (problem.loss.kind === 'squared' ? 2 : 1);

  function score(batch: Int32Array, averaged: boolean): void {
    for (let i = 0, at = 0; i < batch.length; i++) {
      for (let f = batch[i] * width, end = f + width; f < end; f++) input[at++] = matrix[f];
    }
    network.forward(batch.length, averaged);
    for (let i = 0; i < batch.length; i++) {
      const j = batch[i];
      scores[j] = offsets[j] + link.correction(output[i * outputWidth + heads[j]]);
    }
  }

  return {
    differentiate(batch) {
      score(batch, false);
      objective.differentiate(scores, batch, pairs);
      error.fill(0, 0, batch.length * outputWidth);
      for (let i = 0; i < batch.length; i++) {
        const at = i * outputWidth + heads[batch[i]];
        error[at] = factor * pairs[2 * batch[i]] * link.slope(output[at]);
      }
      network.backward(batch.length);
    },
    lossOn(positions) {
      for (let start = 0; start < positions.length; start += mostRows)
        score(positions.subarray(start, start + mostRows), true);
      return objective.loss(scores, positions);
    },
  };
}

/** Trains a network of these layer sizes, and gives its averaged parameters at the last good epoch. */
export function train(
  sample: TrainingSet,
  link: Link,
  sizes: readonly number[],
  schedule: TrainingSchedule,
  seed: number,
): Trained {
  const { units } = sample.problem;
  const { batch, epochs, patience } = schedule;
  const split = patience
    ? splitByUnit(sample.problem, FOLDS, deriveSeed(seed, 'split'), 1).at(0)
    : undefined;
  const whole = new Batches(units, allRows(units.length), batch);
  const part = split ? new Batches(units, split.training, batch) : whole;
  const batches = Math.max(1, (split?.training ?? units).length / batch);
  const random = createRandom(seed);

  return Network.borrow(sizes, whole.mostPoints, (network) => {
    network.initialise(random);
    const { differentiate, lossOn } = networkLoss(
      network,
      sample,
      link,
      paddedInputs(sizes[0]),
      batches,
    );
    const kept = { parameters: network.average.slice(), epochs: 0 };
    let stopping = split && new EarlyStopping(units, split.heldOut, lossOn);
    let time = 0;
    for (let epoch = 1; epoch <= epochs; epoch++) {
      (stopping ? part : whole).epoch(random, (positions) => {
        differentiate(positions);
        network.step(stepAt(++time, batches, sizes[0], schedule));
      });
      if (!stopping || stopping.accepts()) {
        kept.parameters.set(network.average);
        kept.epochs = epoch;
        if (epoch >= WATCHED * epochs) stopping = undefined;
      } else if (epoch - kept.epochs >= Number(patience)) break;
    }
    if (!network.average.every(Number.isFinite)) {
      throw new RieszError(
        'diverged',
        `The network diverged at a "rate" of ${schedule.rate}. Lower it.`,
      );
    }
    return kept;
  });
}

import { type Points, type Product, slicePoints, type Writer } from '@riesz/core';
import { type Features, fitEncoding } from './features';
import { SILENT } from './heads';
import { type Link, chooseLink, type TrainingSet } from './link';
import { Network } from './network';
import { type NetOptions, resolveSchedule } from './options';
import { train, type Trained } from './train';
import { writeNetwork } from './write';

/** A network trained on what the offsets miss. */
export interface NetworkCorrection {
  readonly epochs: number;
  add(points: Points, heads: Int32Array, scores: Float64Array): void;
  write(add: Writer, head: number): Product[];
}

const BLOCK = 256;

/** Apart from `fitCorrection`, so that a fit does not keep its training matrix alive. */
function toCorrection(
  { parameters, epochs }: Trained,
  sizes: readonly number[],
  features: Features,
  link: Link,
): NetworkCorrection {
  return {
    epochs,
    write: (add, head) => writeNetwork(add, features.write(add), { sizes, parameters }, head, link),
    add: (points, heads, scores) =>
      Network.borrow(sizes, BLOCK, (network) => {
        network.parameters.set(parameters);
        for (let start = 0; start < heads.length; start += BLOCK) {
          const end = Math.min(start + BLOCK, heads.length);
          network.input.set(features.encode(slicePoints(points, start, end)));
          network.forward(end - start);
          for (let j = start, row = 0; j < end; j++, row += network.outputWidth) {
            if (heads[j] !== SILENT) scores[j] += link.correction(network.output[row + heads[j]]);
          }
        }
      }),
  };
}

/** Nothing, where no input varies, no residual is left, or every epoch made things worse. */
export function fitCorrection(
  task: Omit<TrainingSet, 'matrix'>,
  headCount: number,
  options: NetOptions,
  seed: number,
): NetworkCorrection | undefined {
  const { points, q } = task.problem;
  const features = fitEncoding(points, q);
  if (features.count === 0) return undefined;
  const sample = { ...task, matrix: features.encode(points) };
  const link = chooseLink(sample);
  if (link.scale === 0) return undefined;
  const schedule = resolveSchedule(options, q.length);
  const sizes = [features.count, ...schedule.hidden, headCount];
  const trained = train(sample, link, sizes, schedule, seed);
  return trained.epochs > 0 ? toCorrection(trained, sizes, features, link) : undefined;
}

import { type Points, readInput, slicePoints, type Writer } from '@riesz/core';
import { writeScaled } from '../problem/write';
import { paddedInputs } from './memory';

/** How inputs become a network's numbers. */
export interface Features {
  readonly count: number;
  /** A row of `paddedInputs(count)` numbers for each point. */
  encode(points: Points): Float32Array;
  write(add: Writer): number[];
}

/** Stores the features of one input's values, the first at `at` and the next `width` further on. */
type Encoder = (values: Float64Array, into: Float32Array, at: number, width: number) => void;

interface Coding {
  readonly count: number;
  readonly encode: Encoder;
  write(add: Writer, of: number): number[];
}

const IGNORED: Coding = { count: 0, encode: () => {}, write: () => [] };
const BLOCK = 1024;

/** One feature for each level that has weight. Any other level is all zeros. */
function oneHot(values: Float64Array, q: Float64Array, levels: number): Coding {
  const places = new Int32Array(levels).fill(-1);
  let count = 0;
  for (let j = 0; j < q.length; j++)
    if (q[j] > 0 && places[values[j]] < 0) places[values[j]] = count++;
  if (count < 2) return IGNORED;
  return {
    count,
    write: (add, of) =>
      Array.from({ length: count }, (_, k) =>
        add({ kind: 'among', of, codes: [places.indexOf(k)] }),
      ),
    encode(codes, into, at, width) {
      for (let j = 0; j < codes.length; j++)
        if (places[codes[j]] >= 0) into[at + j * width + places[codes[j]]] = 1;
    },
  };
}

function standardised(values: Float64Array, q: Float64Array): Coding {
  let [totalWeight, total, least, most] = [0, 0, Infinity, -Infinity];
  for (let j = 0; j < q.length; j++) {
    if (q[j] === 0) continue;
    totalWeight += q[j];
    total += q[j] * values[j];
    if (values[j] < least) least = values[j];
    if (values[j] > most) most = values[j];
  }
  if (!(most > least)) return IGNORED;
  const mean = total / totalWeight;
  let [squares, twoValued] = [0, true];
  for (let j = 0; j < q.length; j++) {
    if (q[j] === 0) continue;
    squares += q[j] * (values[j] - mean) ** 2;
    twoValued &&= values[j] === least || values[j] === most;
  }
  // A rare indicator's small deviation would turn its few ones into outliers.
  const factor = twoValued ? 2 / (most - least) : Math.sqrt(totalWeight / squares);
  return {
    count: 1,
    write: (add, of) => [writeScaled(add, of, mean, factor)],
    encode(numbers, into, at, width) {
      for (let j = 0; j < numbers.length; j++) into[at + j * width] = (numbers[j] - mean) * factor;
    },
  };
}

/** Learns the coding from the points that have weight. An input that is constant there is ignored. */
export function fitEncoding(training: Points, q: Float64Array): Features {
  const column = new Float64Array(q.length);
  const codings = training.inputs.map(({ levels }, k) => {
    readInput(training, k, column);
    return levels ? oneHot(column, q, levels.length) : standardised(column, q);
  });
  const count = codings.reduce((total, coding) => total + coding.count, 0);
  const width = paddedInputs(count);
  return {
    count,
    write: (add) => codings.flatMap((coding, input) => coding.write(add, input)),
    encode(points) {
      const { length } = points.rows;
      const matrix = new Float32Array(length * width);
      const buffer = new Float64Array(Math.min(length, BLOCK));
      for (let start = 0; start < length; start += BLOCK) {
        const block = slicePoints(points, start, start + BLOCK);
        const values = buffer.subarray(0, block.rows.length);
        let at = start * width;
        codings.forEach((coding, k) => {
          coding.encode(readInput(block, k, values), matrix, at, width);
          at += coding.count;
        });
      }
      return matrix;
    },
  };
}

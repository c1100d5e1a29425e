import { squaredZ, type Finding, project, type Residuals } from './residuals';
import { product } from './terms';

/** The pairs are tested in order of their gradient, until this many have failed. */
const MOST_FAILURES = 3;
const MOST_PRODUCTS = 12;

/** An input at the group's points, centred and scaled there. */
function centred({ sample: { pairs }, positions, scores }: Residuals, input: number): Float64Array {
  const values = new Float64Array(positions.length);
  let [curvature, total, squares] = [0, 0, 0];
  for (let i = 0; i < positions.length; i++) {
    const weight = pairs[2 * positions[i] + 1];
    const value = (values[i] = scores[input][positions[i]]);
    curvature += weight;
    total += weight * value;
    squares += weight * value * value;
  }
  const mean = total / curvature;
  const variance = squares / curvature - mean * mean;
  const scale = variance > 1e-10 ? 1 / Math.sqrt(variance) : 0;
  for (let i = 0; i < values.length; i++) values[i] = (values[i] - mean) * scale;
  return values;
}

/** Over the length of `right`, in four sums that the processor can add side by side. */
function inner(left: Float64Array, right: Float64Array): number {
  let [a, b, c, d, i] = [0, 0, 0, 0, 0];
  for (; i + 3 < right.length; i += 4) {
    a += left[i] * right[i];
    b += left[i + 1] * right[i + 1];
    c += left[i + 2] * right[i + 2];
    d += left[i + 3] * right[i + 3];
  }
  for (; i < right.length; i++) a += left[i] * right[i];
  return a + b + c + d;
}

/** The products of two of these inputs that the residuals call for. */
export function findProducts(residuals: Residuals, inputs: readonly number[]): Finding[] {
  const { sample, positions, direction, factors, threshold } = residuals;
  const columns = inputs.map((input) => centred(residuals, input));
  const pairs: { a: number; b: number; gradient: number }[] = [];
  for (let a = 0; a < columns.length; a++) {
    const first = columns[a];
    for (let i = 0; i < first.length; i++) direction[i] = sample.pairs[2 * positions[i]] * first[i];
    for (let b = a + 1; b < columns.length; b++) {
      // Two levels of one category have nothing new in their product.
      if (factors[inputs[a]].input === factors[inputs[b]].input) continue;
      pairs.push({ a, b, gradient: Math.abs(inner(direction, columns[b])) });
    }
  }
  const findings: Finding[] = [];
  let failures = 0;
  for (const { a, b } of pairs.sort((x, y) => y.gradient - x.gradient)) {
    const [first, second] = [columns[a], columns[b]];
    const writeDirection = (): void => {
      for (let i = 0; i < first.length; i++) direction[i] = first[i] * second[i];
    };
    writeDirection();
    const along = project(residuals);
    const term = product(factors[inputs[a]], factors[inputs[b]]);
    if (squaredZ(along, residuals) <= threshold) failures++;
    else findings.push({ term, writeDirection, gain: along.gradient ** 2 / along.curvature });
    if (failures === MOST_FAILURES || findings.length === MOST_PRODUCTS) break;
  }
  return findings;
}

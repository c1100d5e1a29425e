import { evidenceOf, type Finding, project, type Residuals } from './residuals';
import { product } from './terms';

/** The pairs are tested in order of their pull, until this many have failed. */
const MOST_FAILURES = 3;
const MOST_PRODUCTS = 12;

/** An input at the group's points, centred and scaled there. */
function centred({ sample: { pairs }, positions, scores }: Residuals, input: number): Float64Array {
  const values = new Float64Array(positions.length);
  let [mass, total, squares] = [0, 0, 0];
  for (let i = 0; i < positions.length; i++) {
    const weight = pairs[2 * positions[i] + 1];
    const value = (values[i] = scores[input][positions[i]]);
    mass += weight;
    total += weight * value;
    squares += weight * value * value;
  }
  const mean = total / mass;
  const variance = squares / mass - mean * mean;
  const scale = variance > 1e-10 ? 1 / Math.sqrt(variance) : 0;
  for (let i = 0; i < values.length; i++) values[i] = (values[i] - mean) * scale;
  return values;
}

/** The products of two of these inputs that the residuals call for. */
export function findProducts(residuals: Residuals, inputs: readonly number[]): Finding[] {
  const { sample, positions, direction, factors, threshold } = residuals;
  const columns = inputs.map((input) => centred(residuals, input));
  const pairs: { a: number; b: number; pull: number }[] = [];
  for (let a = 0; a < columns.length; a++) {
    const first = columns[a];
    for (let i = 0; i < first.length; i++) direction[i] = sample.pairs[2 * positions[i]] * first[i];
    for (let b = a + 1; b < columns.length; b++) {
      const second = columns[b];
      let pull = 0;
      for (let i = 0; i < second.length; i++) pull += direction[i] * second[i];
      pairs.push({ a, b, pull: Math.abs(pull) });
    }
  }
  const findings: Finding[] = [];
  let failures = 0;
  for (const { a, b } of pairs.sort((x, y) => y.pull - x.pull)) {
    const [first, second] = [columns[a], columns[b]];
    const trace = (): void => {
      for (let i = 0; i < first.length; i++) direction[i] = first[i] * second[i];
    };
    trace();
    const along = project(residuals);
    const term = product(factors[inputs[a]], factors[inputs[b]]);
    if (evidenceOf(along, residuals) <= threshold) failures++;
    else findings.push({ term, trace, gain: along.pull ** 2 / along.mass });
    if (failures === MOST_FAILURES || findings.length === MOST_PRODUCTS) break;
  }
  return findings;
}

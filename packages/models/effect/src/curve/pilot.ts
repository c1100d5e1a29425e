import { allRows, type Frame, gather, positionsWhere, sum } from '@riesz/core';
import { distinctValues, quantileAt, sortFinite } from '@riesz/core/columns';
import { Matrix, SingularValueDecomposition } from '@riesz/core/matrix';

/** A rough least-squares view of the data. It sets the bandwidth and finds unsupported doses. */
export interface Pilot {
  readonly doses: Float64Array;
  readonly outcomes: Float64Array;
  /** Centred and scaled covariates, with an indicator for each label. */
  readonly terms: readonly Float64Array[];
  /** The rows that it stands for. */
  readonly size: number;
}

const MOST_ROWS = 3000;
const MOST_LABELS = 30;
/** The curve's curvature is that of a polynomial of this degree. */
const DEGREE = 5;

/** Gaps take the mean. A constant column gives no term. */
function standardise(values: Float64Array): Float64Array[] {
  const present = values.filter(Number.isFinite);
  const mean = sum(present) / present.length;
  const centred = values.map((value) => (Number.isFinite(value) ? value - mean : 0));
  const scale = Math.sqrt(sum(centred.map((value) => value ** 2)) / values.length);
  return scale > 1e-12 * Math.abs(mean) ? [centred.map((value) => value / scale)] : [];
}

export function takePilot(
  frame: Frame,
  outcome: string,
  treatment: string,
  covariates: readonly string[],
): Pilot {
  const [y, d] = [outcome, treatment].map((name) => frame.column(name).values);
  const complete = positionsWhere(frame.length, (row) => Number.isFinite(y[row] + d[row]));
  const count = Math.min(complete.length, MOST_ROWS);
  const rows = allRows(count).map((i) => complete[Math.floor((i * complete.length) / count)]);
  const terms = covariates.flatMap((name) => {
    const column = frame.column(name);
    const values = gather(column.values, rows);
    if (!column.levels) return standardise(values);
    return distinctValues({ values }, MOST_LABELS).flatMap((level) =>
      standardise(values.map((code) => Number(code === level))),
    );
  });
  return {
    doses: gather(d, rows),
    outcomes: gather(y, rows),
    terms: terms.slice(0, count / 5),
    size: complete.length,
  };
}

/** Least squares with an intercept, whose coefficient comes first. A slight ridge settles collinearity. */
function leastSquares(
  terms: readonly Float64Array[],
  target: Float64Array,
): { coefficients: number[]; residuals: Float64Array } {
  const design = new Matrix([target.map(() => 1), ...terms]);
  const gram = design.mmul(design.transpose()).add(Matrix.eye(design.rows).mul(1e-6));
  const solution = new SingularValueDecomposition(gram).solve(
    design.mmul(Matrix.columnVector(target)),
  );
  const fitted = solution.transpose().mmul(design).to1DArray();
  return {
    coefficients: solution.to1DArray(),
    residuals: target.map((value, i) => value - fitted[i]),
  };
}

/**
 * Fan and Gijbels' rule of thumb: the half-width at which a local line with equal weights has the
 * least squared error, over the middle four fifths of the doses.
 */
export function chooseBandwidth({ doses, outcomes, terms, size }: Pilot): number {
  const sorted = sortFinite(doses);
  const [least, low, high, most] = [0.01, 0.1, 0.9, 0.99].map((at) => quantileAt(sorted, at));
  if (!(high > low)) return Infinity;
  const half = (most - least) / 2;
  // Far doses would bend a polynomial everywhere, so it is level beyond the ends.
  const scaled = doses.map((dose) => Math.max(-1, Math.min(1, (dose - least) / half - 1)));
  const powers = Array.from({ length: DEGREE }, (_, k) => scaled.map((u) => u ** (k + 1)));
  const { coefficients, residuals } = leastSquares([...powers, ...terms], outcomes);
  const curvature = (u: number): number =>
    coefficients
      .slice(2, DEGREE + 1)
      .reduce((total, value, k) => total + value * (k + 2) * (k + 1) * u ** k, 0) /
    half ** 2;
  const middle = scaled.filter((_, i) => doses[i] >= low && doses[i] <= high);
  const roughness = (sum(middle.map((u) => curvature(u) ** 2)) * size) / doses.length;
  const noise = sum(residuals.map((residual) => residual ** 2)) / residuals.length;
  return ((4.5 * noise * (high - low)) / roughness) ** 0.2 || Infinity;
}

/** For each dose, the share of units for which it lies further from their expected dose than 99% of doses do. */
export function sharesOutOfReach({ doses, terms }: Pilot, at: readonly number[]): number[] {
  const { residuals } = leastSquares(terms, doses);
  const sorted = sortFinite(residuals);
  const [low, high] = [0.005, 0.995].map((share) => quantileAt(sorted, share));
  const slack = 1e-6 * (high - low);
  return at.map((dose) => {
    const needed = residuals.map((residual, i) => dose - doses[i] + residual);
    return needed.filter((gap) => gap < low - slack || gap > high + slack).length / doses.length;
  });
}

/** A Monte Carlo figure and its standard error, which is `null` after a single run. */
export interface Measure {
  value: number;
  error: number | null;
}

const average = (values: readonly number[]): number =>
  values.reduce((total, value) => total + value, 0) / values.length;

export function measureMean(values: readonly number[]): Measure {
  const value = average(values);
  const variance = average(values.map((each) => (each - value) ** 2));
  return { value, error: values.length > 1 ? Math.sqrt(variance / (values.length - 1)) : null };
}

export const measureShare = (events: readonly boolean[]): Measure =>
  measureMean(events.map(Number));

/** The root of the mean square, with its error by the delta method. */
export function measureRootMeanSquare(values: readonly number[]): Measure {
  const square = measureMean(values.map((value) => value ** 2));
  const value = Math.sqrt(square.value);
  return { value, error: square.error && square.error / (2 * value) };
}

/**
 * The mean standard error over the estimates' standard deviation, or `undefined` if they do not
 * vary. The delta method allows for heavy tails, and for errors that move with their estimates.
 */
export function measureCalibration(
  estimates: readonly number[],
  errors: readonly number[],
): Measure | undefined {
  const [centre, typical, runs] = [average(estimates), average(errors), estimates.length];
  const squares = estimates.map((estimate) => (estimate - centre) ** 2);
  const variance = average(squares);
  if (variance === 0) return undefined;
  const spread = Math.sqrt((variance * runs) / (runs - 1));
  const influence = errors.map((se, r) => (se - (typical * squares[r]) / (2 * variance)) / spread);
  return { value: typical / spread, error: measureMean(influence).error };
}

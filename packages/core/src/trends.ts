/** An effect's intervals as one kind of bound on the trend is loosened. */
export interface TrendBounds {
  intervals: { bound: number; lower: number; upper: number }[];
  /** The least bound at which the interval holds zero. Absent if none does. */
  breakdown?: number;
}

/** How an effect stands up to departures from parallel trends. */
export interface TrendSensitivity {
  name: string;
  level: number;
  /** The effect and its interval if trends are parallel. */
  estimate: number;
  lower: number;
  upper: number;
  smoothness: TrendBounds;
  relativeMagnitudes: TrendBounds;
}

import { type Estimate, overallNames, type SavedResult } from '@riesz/inference';
import { findAccount } from './account';

export interface Selection {
  /** The overall estimates of the main table, with the answers first, and the others. */
  readonly main: Estimate[];
  readonly details: Estimate[];
  /** Whether groups, projections and bounds of this overall estimate are shown unasked. */
  readonly leads: (name: string) => boolean;
}

const FEW = 4;

/** Which estimates a reader sees first. */
export function selectEstimates(result: SavedResult): Selection {
  const { answers, details } = findAccount(result);
  const [overall, answered] = [
    new Set(overallNames(result)),
    new Set(answers.map(([name]) => name)),
  ];
  const all = result.estimates.filter(({ name }) => overall.has(name));
  const isOnCurve = (name: string): boolean =>
    result.curves.some(({ points }) => points.some(({ estimate }) => estimate === name));
  const isFirst = ({ name }: Estimate): number => Number(answered.has(name) && !isOnCurve(name));
  const main = all
    .filter(({ name }) => !details?.includes(name))
    .sort((a, b) => isFirst(b) - isFirst(a));
  const own = main.filter(({ supplementary }) => !supplementary).map(({ name }) => name);
  return {
    main,
    details: all.filter(({ name }) => details?.includes(name)),
    leads: (name) => answered.has(name) || (own.length <= FEW && own.includes(name)),
  };
}

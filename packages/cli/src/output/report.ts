import { usualTrends } from '@riesz/did';
import type { SavedResult } from '@riesz/inference';

/** A result's report, with bounds on its trends if it has an event study. */
export const reportOf = async (
  result: SavedResult,
  trends = usualTrends(result),
): Promise<string> => (await import('@riesz/report')).reportHtml(result, { trends });

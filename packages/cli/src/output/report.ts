import { usualTrends } from '@riesz/did';
import type { SavedResult } from '@riesz/inference';
import type { ReportOptions } from '@riesz/report';

/** A result's report, with bounds on its trends if it has an event study. */
export const reportOf = async (
  result: SavedResult,
  trends: ReportOptions['trends'] = usualTrends,
): Promise<string> => (await import('@riesz/report')).reportHtml(result, { trends });

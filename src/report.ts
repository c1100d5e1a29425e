import { usualTrends } from '@riesz/did';
import type { SavedResult } from '@riesz/inference';
import { reportHtml as writePage, type ReportOptions } from '@riesz/report';

/** One page that needs no script, font or network. An event study gets the default bounds on its trends, or `trends`. */
export const reportHtml = (
  result: SavedResult,
  { trends = usualTrends }: ReportOptions = {},
): string => writePage(result, { trends });

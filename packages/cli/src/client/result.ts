import type { Warning } from '@riesz/core';
import type { LoadedResult, VariantName } from '@riesz/inference';
import { loadResult } from '@riesz/study';
import { readResultFile } from '../files';
import { summarise } from '../output/summary';
import { selectVariant } from '../variant';
import { conformKeys } from './keys';
import { type RowFiles, withoutRows } from './rows';

/** A result as a client holds it. */
export interface Held {
  /** The text that --json prints. */
  saved: string;
  summary: string;
  /** The covariance behind the intervals. */
  vcov: number[][];
  warnings: Warning[];
  rows: RowFiles;
  /** The text that --save-model writes. */
  model?: string;
  /** Whether something that the result offers would take a second run. */
  keepData: boolean;
}

/** A result from a file, or that of one outcome or specification among several. */
export type OpenRequest =
  | { action: 'load'; path: string }
  | { action: 'select'; saved: string; variant: Record<keyof VariantName, string | null> };

export const describeResult = (result: LoadedResult): Omit<Held, 'rows' | 'keepData'> => ({
  saved: JSON.stringify(result),
  summary: summarise(result).join(''),
  vcov: result.vcov(),
  warnings: result.warnings,
});

export async function open(request: OpenRequest): Promise<Held> {
  const result =
    request.action === 'load'
      ? await readResultFile(request.path)
      : selectVariant(loadResult(request.saved), conformKeys({}, request.variant), true);
  return { ...describeResult(result), rows: withoutRows(result), keepData: false };
}

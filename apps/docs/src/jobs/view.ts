import type { Warning } from '@riesz/core';
import type { SavedResult } from '@riesz/inference';
import { narrate, plotsOf } from '@riesz/report';
import { type Block, describeRun, outline } from '@riesz/report/text';

/** A plot at the width of a page, and of a phone. */
export interface Picture {
  title: string;
  wide: string;
  narrow: string;
}

/** A result as a page shows it: plain data, so that the build or a worker can make it. */
export interface View {
  answer: string[];
  warnings: Warning[];
  pictures: Picture[];
  blocks: Block[];
  run: string;
  /** The true values behind generated data, by estimate. */
  truth: Record<string, number>;
}

const PHONE = 280;

export function createView(result: SavedResult, truth: View['truth']): View {
  const narrow = plotsOf(result, { width: PHONE });
  return {
    answer: narrate(result).answer,
    warnings: result.warnings,
    pictures: plotsOf(result).map(({ title, svg }, k) => ({
      title,
      wide: svg,
      narrow: narrow[k].svg,
    })),
    blocks: outline(result),
    run: describeRun(result),
    truth,
  };
}

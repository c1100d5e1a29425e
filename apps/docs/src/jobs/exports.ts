import { RieszError } from '@riesz/core';
import type { Result } from '@riesz/inference';
import { effectsCsv } from '@riesz/report';

/** What a result can give only while it still has the data. */
export interface Exports {
  /** Each row's effect, as CSV. */
  effects?: Blob;
  /** What predicts for new rows, as JSON. */
  model?: Blob;
}

/** A study that has no such thing, or cannot save it, still has its result. */
function unlessRefused(write: () => Iterable<string>): Blob | undefined {
  try {
    return new Blob([...write()]);
  } catch (error) {
    if (error instanceof RieszError) return undefined;
    throw error;
  }
}

export function exportsOf(result: Result): Exports {
  // An index takes a fit of its own, so it is saved only by a study that is for nothing else.
  const isIndex = result.model === 'surrogate' && result.options?.treatment === undefined;
  if (!result.heterogeneity && !isIndex) return {};
  return {
    effects: unlessRefused(() => {
      const { values, rows } = result.effects();
      return effectsCsv(values, rows);
    }),
    model: unlessRefused(() => [JSON.stringify(result.saveModel())]),
  };
}

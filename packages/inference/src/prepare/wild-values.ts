import { once } from '@riesz/core/engine';
import { checkNotWild } from '@riesz/core/model';
import type { Sample } from '@riesz/regression';

/** Refuses a stray cell in any regression's inputs. Studies that share a column search it once. */
export function checkWildValues(sample: Sample, partialled: readonly string[] = []): void {
  const { frame, graph, memo } = sample;
  const inputs = graph.stages.flatMap(({ given, instruments = [] }) => [...given, ...instruments]);
  for (const name of new Set([...inputs, ...partialled])) {
    once(memo, ['wild', frame.column(name).values], () => {
      checkNotWild(frame, name);
      return true;
    });
  }
}

import { type Frame, RieszError } from '@riesz/core';
import { distinctValues } from '@riesz/core/columns';
import type { Graph } from '@riesz/core/engine';
import { counted } from '@riesz/core/messages';
import { standsFor } from './inputs';

const LEAST_LABELS = 10;
const MOST_LABELS_A_ROW = 0.6;

/** Refuses an input with nearly as many labels as rows, unless the study has `declared` that they are groups, or its source stores it as a category. */
export function checkNoIds({ stages }: Graph, frame: Frame, declared: readonly string[]): void {
  const inputs = stages.flatMap(({ given, instruments = [] }) => [...given, ...instruments]);
  for (const name of new Set(inputs)) {
    const column = frame.column(name);
    if (!column.levels || column.levels.length < LEAST_LABELS) continue;
    const labels = distinctValues(column).length;
    const present = column.values.reduce((count, code) => count + Number(code >= 0), 0);
    if (labels < LEAST_LABELS || labels <= MOST_LABELS_A_ROW * present) continue;
    const repeats = labels < present;
    const isDeclared = column.order !== undefined || declared.some((own) => standsFor(name, own));
    if (repeats && isDeclared) continue;
    throw new RieszError(
      'suspected-id',
      `Covariate "${name}" has ${counted(labels, 'different label')} in ${counted(present, 'row')}, so it looks like an id. Leave it out${isDeclared ? '' : ' or, if it holds numbers, supply them as numbers and not as text'}.` +
        (repeats
          ? ' To compare rows within its labels, as fixed effects, list it under "categorical".'
          : ''),
    );
  }
}

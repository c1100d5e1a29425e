import { type Frame, RieszError } from '@riesz/core';
import { distinctValues } from '@riesz/core/columns';
import { type Graph, termTitle, toText } from '@riesz/core/engine';
import { counted } from '@riesz/core/messages';
import { rowsOf, type Sample } from './sample';
import { checkCells, findTreatments } from './treatments';

function checkSubgroups(written: Graph, sample: Omit<Sample, 'treatments'>): void {
  const bound = [...sample.graph.stages, ...sample.graph.roots];
  for (const [index, term] of [...written.stages, ...written.roots].entries()) {
    if (!term.among || rowsOf(sample, bound[index]).length > 0) continue;
    throw new RieszError(
      'empty-subgroup',
      `The subgroup of ${termTitle(term)} is empty: none of the ${counted(sample.frame.length, 'row')} has ${toText(term.among)}. Check the condition against the data.`,
    );
  }
}

function checkNotAnId(frame: Frame, name: string): void {
  const column = frame.column(name);
  if (!column.levels || column.levels.length < 10) return;
  const levels = distinctValues(column).length;
  const present = column.values.reduce((count, code) => count + Number(code >= 0), 0);
  if (levels < 10 || levels <= 0.6 * present) return;
  throw new RieszError(
    'suspected-id',
    `Covariate "${name}" has ${counted(levels, 'different label')} in ${counted(present, 'row')}, so it looks like an id. Leave it out or, if it holds numbers, supply them as numbers and not as text.`,
  );
}

/** The sample of a graph whose needed values are all there. `written` is the graph before binding. */
export function checkedSample(written: Graph, unmarked: Omit<Sample, 'treatments'>): Sample {
  checkSubgroups(written, unmarked);
  for (const name of new Set(
    written.stages.flatMap(({ given, instruments = [] }) => [...given, ...instruments]),
  )) {
    checkNotAnId(unmarked.frame, name);
  }
  const sample = { ...unmarked, treatments: findTreatments(unmarked) };
  checkCells(sample);
  return sample;
}

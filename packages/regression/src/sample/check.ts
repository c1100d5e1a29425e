import { RieszError } from '@riesz/core';
import { type Graph, limits, termTitle, toText } from '@riesz/core/engine';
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

function checkWidths({ stages }: Graph): void {
  const wide = stages.find(({ given }) => given.length > limits.inputs);
  if (!wide) return;
  throw new RieszError(
    'too-large',
    `A regression may have ${counted(limits.inputs, 'input')}, and ${termTitle(wide)} has ${counted(wide.given.length, 'input')}. Name fewer covariates, or give each set of dummies as one category.`,
  );
}

/** The sample of a graph whose needed values are all there. `written` is the graph before binding. */
export function checkedSample(written: Graph, unmarked: Omit<Sample, 'treatments'>): Sample {
  checkWidths(written);
  checkSubgroups(written, unmarked);
  const sample = { ...unmarked, treatments: findTreatments(unmarked) };
  checkCells(sample);
  return sample;
}

import { expect, test } from 'vitest';
import { inspect } from '../src/data/inspect';
import { reword } from '../src/jobs/reword';
import { formFor } from '../src/workbench/form/form';
import { glossaryOf } from '../src/workbench/form/glossary';

const table = await inspect(new File(['weights,arm\n1,control\n2,pill'], 'a.csv'));
const sequence = { model: 'sequence', periods: [{}, {}], policies: { late: ['0', '1'] } };
const [effect, did] = [{ model: 'effect' }, { model: 'did' }];

test.for<[{ model: string }, string, string]>([
  [effect, 'Or set missing to "drop".', 'Or set "Missing" to "drop".'],
  [effect, 'Set "target" to "treated".', 'Set "Target" to "treated".'],
  [effect, 'Use method "debiased".', 'Use "Method" "debiased".'],
  [effect, 'Or list it under categorical.', 'Or list it under "Categorical".'],
  [effect, 'Set the read option dateOrder to "ymd".', 'Set "Date order" to "ymd".'],
  [effect, '"heterogeneity.groups" of the study must be', '"Who benefits: Groups" must be'],
  [
    effect,
    'Use the iv or did model.',
    'Use the "Instruments" or "Difference-in-differences" model.',
  ],
  [did, 'It is under "baseline" and "timeVarying".', 'It is under "Baseline" and "Time varying".'],
  [effect, '"bounds[0]" of the study must be a number', '"Bounds" must be a number'],
  [effect, 'The read option headerLine is 9', '"Header line" is 9'],
  [effect, 'Leave it out of "cluster".', 'Leave it out of "Cluster".'],
  [effect, 'Set "delimiter" or headerLine.', 'Set "Delimiter" or "Header line".'],
  [did, 'did needs "cohort".', '"Difference-in-differences" needs "Cohort".'],
  [did, '"window" of did runs from 2', '"Window" runs from 2'],
  [did, 'Set "firstSwitch" to true.', 'Set "First switch" to "On".'],
  [did, 'Run the study with base "universal".', 'Run the study with "Base" "universal".'],
  [
    sequence,
    '"policies.late" of the study must be a list, not null.',
    '"Policy 1" must be a list, and is blank.',
  ],
  [sequence, 'It needs "periods[1].treatment".', 'It needs "Period 2: Treatment".'],
  [sequence, 'In "policies.late[1]" of the study: x', 'In "Policy 1: Formula 2": x'],
])('a message names fields and models as the form does: %#', ([study, message, expected]) => {
  const form = formFor({ ...study, heterogeneity: {} } as typeof study);
  expect(reword(message, glossaryOf(form, table))).toBe(expected);
});

test.for([
  'The outcome "weights" is missing where regression "outcome" needs it.',
  'Its levels are "control" and "pill".',
  'Three units carry the variance of "treated", under treatment.',
])('columns, labels and estimates keep their names: %s', (message) => {
  expect(reword(message, glossaryOf(formFor(effect), table))).toBe(message);
});

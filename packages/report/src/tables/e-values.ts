import { RieszError } from '@riesz/core';
import type { Estimate, SavedResult } from '@riesz/inference';
import { levelOf } from '../numbers';
import { cell, type Table } from './table';

export const listRiskRatios = ({ estimates }: SavedResult): Estimate[] =>
  estimates.filter(({ eValue }) => eValue);

export const noRiskRatio = (): RieszError =>
  new RieszError(
    'invalid-option',
    'E-values are for risk ratios, and this result has none. Use an outcome of 0 and 1 or a time to an event, or for any other outcome run the study with "sensitivity".',
  );

export const eValueTable = (result: SavedResult, ratios: readonly Estimate[]): Table => ({
  columns: [
    'Name',
    'Risk ratio',
    `${levelOf(result)} lower`,
    `${levelOf(result)} upper`,
    'E-value',
    'E-value of CI',
  ],
  rows: ratios.map(({ name, estimate, lower, upper, eValue }) => [
    name,
    ...[estimate, lower, upper, eValue?.estimate, eValue?.interval].map(cell.fixed(2)),
  ]),
  notes: [
    'The E-value is the least risk ratio, with both treatment and outcome, of a confounder that explains it away.',
  ],
});

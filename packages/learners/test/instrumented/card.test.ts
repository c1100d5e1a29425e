import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { ols } from '../../src/linear/ols';
import { numeric, type Term } from '../linear/problems';
import { debiased } from './score';

const folder = process.env.RIESZ_DATA;

it.skipIf(!folder)("reproduces two-stage least squares on Card's returns to schooling", () => {
  const [header, ...rows] = readFileSync(`${folder}/card.csv`, 'utf8')
    .trim()
    .split(/\r?\n/)
    .map((line) => line.replaceAll('"', '').split(','));
  const input = (name: string) =>
    numeric(
      name,
      Float64Array.from(rows, (row) => Number(row[header.indexOf(name)])),
    );
  const regions = [2, 3, 4, 5, 6, 7, 8, 9].map((region) => `reg66${region}`);
  const covariates = ['exper', 'expersq', 'black', 'smsa', 'south', 'smsa66', ...regions].map(
    input,
  );
  const study = {
    regressors: [input('educ'), ...covariates],
    instruments: [input('nearc4'), ...covariates],
    y: input('lwage').values,
    terms: [
      [1, { educ: (years: number) => years + 1 }],
      [-1, {}],
    ] satisfies Term[],
    truth: 0.1315038,
  };
  expect(debiased(study, ols().fitInstrumented!, 1).estimate).toBeCloseTo(study.truth, 7);
});

import type { InstrumentCoefficient } from '@riesz/inference';
import { cell, type Table } from './table';

/** The first stage, the reduced form and the estimate without instruments. */
export const coefficientTable = (coefficients: readonly InstrumentCoefficient[]): Table => ({
  columns: ['Equation', 'Outcome', 'Term', 'Coefficient', 'Std. error'],
  rows: coefficients.map(({ equation, outcome, term, estimate, se }) => [
    equation,
    outcome,
    term,
    ...[estimate, se].map(cell.beside(se)),
  ]),
});

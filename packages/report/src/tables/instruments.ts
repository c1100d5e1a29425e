import type { InstrumentCoefficient } from '@riesz/inference';
import { cell, type Table } from './table';

/** The first stage, the reduced form and the estimate without instruments. */
export const coefficientTable = (coefficients: readonly InstrumentCoefficient[]): Table => ({
  columns: ['Equation', 'Outcome', 'Term', 'Coefficient', 'Std. error', 'df'],
  rows: coefficients.map(({ equation, outcome, term, estimate, adjustedSe, degrees }) => [
    equation,
    outcome,
    term,
    ...[estimate, adjustedSe].map(cell.beside(adjustedSe)),
    cell.fixed(1)(degrees),
  ]),
});

import { RieszError } from '@riesz/core';
import type { SavedResult, Score } from '@riesz/inference';
import { levelOf } from '../numbers';
import { explain, findEstimate, figuresOf, testedP } from './estimates';
import { cell, compact, type Table } from './table';

export function listScores({ scorecard }: SavedResult): Score[] {
  if (scorecard) return scorecard;
  throw new RieszError(
    'invalid-option',
    'This result has no scorecard to make a table of. Run the study with "outcomes".',
  );
}

/** A row for each outcome, in its own units. */
export function scorecardTable(result: SavedResult, scores: readonly Score[]): Table {
  const ends = ['lower', 'upper'].map((end) => `${levelOf(result)} ${end}`);
  const ifVaried = <Key extends keyof Score>(score: Score, key: Key): Score[Key] | undefined =>
    scores.some((other) => other[key] !== score[key]) ? score[key] : undefined;
  const estimates = scores.map(({ name }) => findEstimate(result, name));
  return compact({
    columns: [
      ...['Outcome', 'Specification', 'Name', 'Control', 'Estimate', 'Std. error', ...ends],
      ...['Change', 'From', 'To', 'p', 'Adjusted p', 'n'],
    ],
    rows: scores.map((score, k) => {
      const [own, { change }] = [estimates[k], score];
      const { estimate, se, adjustedSe = se, lower, upper } = own;
      return [
        score.outcome,
        score.specification,
        ifVaried(score, 'of'),
        ...figuresOf(own, [score.control, estimate, adjustedSe, lower, upper]),
        ...[change?.estimate, change?.lower, change?.upper].map(cell.percent),
        cell.p(testedP(own)),
        cell.p(score.adjustedP),
        cell.count(ifVaried(score, 'n')),
      ];
    }),
    notes: [
      ...explain(estimates, 'a t distribution'),
      ...(scores.some(({ change }) => change)
        ? [
            `Change is the estimate as a share of the control mean, with its ${levelOf(result)} interval.`,
          ]
        : []),
      ...(scores.some(({ adjustedP }) => adjustedP !== undefined)
        ? ["Adjusted p-values are Romano and Wolf's, and allow for testing every outcome."]
        : []),
    ],
  });
}

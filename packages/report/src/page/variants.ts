import { type SavedResult, titleOf } from '@riesz/inference';
import { outline } from '../outline';
import { mainCharts } from '../plots/plots';
import { block, figure, firstOf, folded, note, type Section, subheading } from './blocks';
import { answer } from './findings';

/** The scorecard or the specifications, each with its plots. */
export function comparison(result: SavedResult): Section[] {
  const tables = outline(result)
    .filter(({ topic }) => topic === 'variants')
    .map((own) => [own.title && !own.isDetail && subheading(own.title), block(own)]);
  return [
    { title: 'Estimates', body: [firstOf(mainCharts(result).map(figure), 2, 'plot'), tables] },
  ];
}

/** What writes some sections of a study's report. */
export type Part = (result: SavedResult) => Section[];

/** Each outcome's and specification's own report, folded away. */
export const eachAlone =
  (parts: readonly Part[]): Part =>
  ({ variants = [] }) => {
    const reports = variants.map((variant) =>
      folded(titleOf(variant), [
        answer(variant.result),
        parts
          .flatMap((part) => part(variant.result))
          .map(({ title, body }) => [subheading(title), body]),
      ]),
    );
    return [{ title: 'Details', body: [note('Each study, as it is alone.'), reports] }];
  };

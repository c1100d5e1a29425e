import { list, number, record, text } from '../shape';

/** What a result that is pooled by Rubin's rules adds. */
export interface Imputations {
  count: number;
  /** For each estimate, the share of its variance that is due to the missing values: mice's `lambda`. */
  missingInformation: { name: string; share: number }[];
}

export const imputationsShape = record({
  count: number,
  missingInformation: list(record({ name: text, share: number })),
});

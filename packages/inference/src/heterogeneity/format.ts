import { type Estimate, estimateKeys } from '../infer/format';
import { kind, list, number, oneOf, optional, record, text } from '../shape';

/** Whom to treat, chosen on half of the units and valued on the other half. */
export interface TreatmentRule {
  /** A formula in the columns, which a `sequence` study accepts as a policy. */
  formula: string;
  /** The share of the valuing half that it gives each arm; the control comes first. */
  arms: { arm: string; share: number; cost: number }[];
  /** Its gain for each unit, net of costs: `rule - none`, then `rule - all` for each other arm. */
  values: Estimate[];
  /** The rows that valued it. */
  n: number;
}

/** A column's mean in each group of predicted effect, or the share that has one of its levels. */
export interface Characteristic {
  column: string;
  level?: string;
  /** From the lowest group; `null` for one in which the column is always missing. */
  means: (number | null)[];
  /** The last group's less the first's. */
  difference?: Estimate;
}

/** How an effect varies with baseline columns. Every figure is from rows that its predictions never saw. */
export interface Heterogeneity {
  estimate: string;
  columns: string[];
  learner: string;
  prefer: 'higher' | 'lower';
  /** Whether the calibration test rejects a constant effect, at one minus the result's level. */
  found: boolean;
  /** The finding, in a sentence or two. */
  conclusion: string;
  /** The rows behind the calibration, the groups and the targeting curve. */
  n: number;
  /**
   * The slope of the true effect in the predicted one, which is absent if the predictions are
   * constant or no compliers tell them apart. `p` is one-sided, against a slope of zero or less.
   */
  calibration: { slope?: Estimate; p: number };
  /** The mean effect in each group of predicted effect, from the lowest. */
  groups: (Estimate & { predicted: number })[];
  /** The last group less the first. */
  difference: Estimate;
  /** Who is in each group. Results that were saved without it still load. */
  characteristics?: Characteristic[];
  /** How much more than the average unit the most promising `share` of units gain, and the area under that curve. */
  targeting: { curve: (Estimate & { share: number })[]; area: Estimate };
  /** Each column's share in the variation of the predictions, the largest first. */
  importance: { column: string; share: number }[];
  rule?: TreatmentRule;
}

const estimate = record(estimateKeys);

export const heterogeneityShape = record({
  estimate: text,
  columns: list(text),
  learner: text,
  prefer: oneOf('higher', 'lower'),
  found: kind('true or false', (value) => typeof value === 'boolean'),
  conclusion: text,
  n: number,
  calibration: record({ slope: optional(estimate), p: number }),
  groups: list(record({ ...estimateKeys, predicted: number })),
  difference: estimate,
  characteristics: optional(
    list(
      record({
        column: text,
        level: optional(text),
        means: list((mean) => (mean === null ? undefined : number(mean))),
        difference: optional(estimate),
      }),
    ),
  ),
  targeting: record({ curve: list(record({ ...estimateKeys, share: number })), area: estimate }),
  importance: list(record({ column: text, share: number })),
  rule: optional(
    record({
      formula: text,
      arms: list(record({ arm: text, share: number, cost: number })),
      values: list(estimate),
      n: number,
    }),
  ),
});

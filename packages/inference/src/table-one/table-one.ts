import { type ArmPair, dot, gather, sum } from '@riesz/core';
import { distinctValues } from '@riesz/core/columns';
import { sizeOf } from '@riesz/regression';
import type { Addition } from '../feature';
import type { Analysis } from '../infer/infer';
import { perUnit } from '../prepare/frequency';
import type { Study } from '../prepare/prepare';
import { weighArm, type WeightedArm } from './arms';
import { describeCovariate, MOST_LABELS } from './describe';
import type { ArmBalance, ArmSize } from './format';

function measureArm({ sample }: Analysis, label: string, { rows, after }: WeightedArm): ArmSize {
  const counts = sample.counts && gather(sample.counts, rows);
  const effective = after && sum(after) ** 2 / dot(after, perUnit({ counts }, after));
  return { label, n: sizeOf(sample, rows), effective };
}

function tabulatePair(analysis: Analysis, pair: ArmPair): ArmBalance[] {
  const { sample, prepared } = analysis;
  const first = weighArm(analysis, pair, 'treated');
  const second = first && weighArm(analysis, pair, 'control', first.population);
  if (!first || !second) return [];
  const arms = [first, second];
  const [treated, control] = arms.every(({ after }) => after)
    ? arms
    : arms.map((arm) => ({ ...arm, after: undefined }));
  // As the model wrote it, before any gaps were filled.
  const written = prepared.estimand.graph.stages.find(({ name }) => name === control.stage.name);
  const names = (written ?? control.stage).given.filter((name) => !sample.treatments.has(name));
  const omitted = names.filter((name) => {
    const column = sample.frame.column(name);
    return column.levels && distinctValues(column, MOST_LABELS).length > MOST_LABELS;
  });
  const covariates = names
    .filter((name) => !omitted.includes(name))
    .flatMap((name) =>
      describeCovariate(sample, [treated, control], name, sample.frame.column(name)),
    );
  if (covariates.length === 0) return [];
  return [
    {
      treated: measureArm(analysis, pair.treated.label, treated),
      control: measureArm(analysis, pair.control.label, control),
      covariates,
      omitted: omitted.length > 0 ? omitted : undefined,
    },
  ];
}

/** Table 1, for each pair of arms that the model declares. */
export const planTableOne = ({
  prepared: { pairs = [] },
}: Study): Addition<ArmBalance[] | undefined> => ({
  refits: 0,
  report(overall) {
    const tables = pairs.flatMap((pair) => tabulatePair(overall, pair));
    return tables.length > 0 ? tables : undefined;
  },
});

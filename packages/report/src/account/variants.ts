import { counted } from '@riesz/core/messages';
import { joined } from '@riesz/core/words';
import type { SavedResult, VariantName } from '@riesz/inference';
import { brief, stateP } from '../numbers';

export const listNames = ({ variants = [] }: SavedResult, key: keyof VariantName): string[] => [
  ...new Set(variants.flatMap((variant) => variant[key] ?? [])),
];

const MOST_TESTS = 3;

function stateScores(result: SavedResult): string[] {
  const [outcomes, [first]] = [listNames(result, 'outcome'), listNames(result, 'specification')];
  const tested = (result.scorecard ?? []).filter(
    ({ specification, adjustedP }) => specification === first && adjustedP !== undefined,
  );
  if (outcomes.length < 2 || tested.length === 0) return [];
  const size = 1 - result.level;
  const clear = [
    ...new Set(tested.flatMap(({ outcome, adjustedP = 1 }) => (adjustedP < size ? outcome : []))),
  ];
  const count = clear.length === 0 ? 'none has' : counted(clear.length, 'has', 'have');
  return [
    `Of ${outcomes.length} outcomes${first === undefined ? '' : ` in specification "${first}"`}, ${count} an adjusted p-value below ${brief(size)}${clear.length > 0 ? `: ${joined(clear)}` : ''}.`,
  ];
}

/** What the outcomes and the specifications show together. */
export function stateJointly(result: SavedResult, leading: readonly string[]): string[] {
  const tests = (result.specifications?.tests ?? []).filter(({ name }) => leading.includes(name));
  return [
    ...stateScores(result),
    ...(tests.length > MOST_TESTS ? [] : tests).map(
      ({ hypothesis, p }) => `The test that ${hypothesis} has ${stateP(p)}.`,
    ),
  ];
}

/** The sentences that follow the methods of the first variant. */
export function describeVariants(result: SavedResult): string[] {
  const [outcomes, specifications] = (['outcome', 'specification'] as const).map((key) =>
    listNames(result, key).slice(1),
  );
  return [
    outcomes.length > 0 &&
      `The analysis was repeated for ${joined(outcomes)}, and p-values were adjusted across the outcomes by Romano and Wolf's step-down method.`,
    specifications.length > 0 &&
      `It was compared with ${counted(specifications.length, 'other specification')} (${joined(specifications)}), by Wald tests that allow for their covariance.`,
  ].filter((sentence) => sentence !== false);
}

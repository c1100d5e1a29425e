import type { Warning } from '@riesz/core';
import { percent, pValue } from '@riesz/core/messages';
import { checkArmSizes } from '../infer/assignment';
import type { Analysis } from '../infer/infer';

/** Every experiment is checked, and a fault in a large one shows clearly, so false alarms are kept this rare. */
const FALSE_ALARMS = 0.001;

/** Warns when the arms' sizes are further from their known chances than luck explains. */
export function mismatchWarnings(analysis: Analysis): Warning[] {
  const sizes = checkArmSizes(analysis);
  if (!sizes || sizes.test.p >= FALSE_ALARMS) return [];
  const shares = sizes.arms.map(
    ({ arm, share, expected }) => `${arm} has ${percent(share, 4)} against ${percent(expected, 4)}`,
  );
  return [
    {
      code: 'sample-ratio-mismatch',
      message:
        `The arms' shares of the ${sizes.ofClusters ? 'clusters' : 'units'} do not match "propensity" (p ${pValue(sizes.test.p)}): ${shares.join(', and ')}. ` +
        'Units may have been lost or added by their arm, which biases the estimates. Check the assignment, the logging, "where" and any missing values.',
    },
  ];
}

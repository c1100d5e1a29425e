import { counted, listed, pValue } from '@riesz/core/messages';
import type { Heterogeneity } from './format';

/** A column is named if it has this share of the leading column's importance. */
const NOTABLE = 0.25;

export function conclude({
  estimate,
  columns,
  found,
  calibration,
  importance,
  groups,
}: Omit<Heterogeneity, 'conclusion'>): string {
  const p = pValue(calibration.p);
  const test = `calibration test, p ${p.startsWith('<') ? p.replace(/^< ?/, '< ') : `= ${p}`}`;
  const unbounded = groups.filter((group) => group.unbounded).length;
  const caveat =
    unbounded > 0
      ? ` The instrument is too weak to bound the effect in ${unbounded} of the ${groups.length} groups.`
      : '';
  if (!found) {
    const subject =
      columns.length > 4 ? `the ${counted(columns.length, 'column')}` : listed(columns);
    return `Found no evidence that "${estimate}" varies with ${subject} (${test}). Each unit's predicted effect is therefore the overall estimate.${caveat}`;
  }
  const leading = importance
    .filter(({ share }) => share > NOTABLE * importance[0].share)
    .slice(0, 3)
    .map(({ column }) => column);
  const cause = leading.length > 0 ? `, most of all with ${listed(leading)}` : '';
  return `"${estimate}" varies between units${cause} (${test}).${caveat}`;
}

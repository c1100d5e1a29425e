import { grouped } from '@riesz/core/messages';
import { joined } from '@riesz/core/words';
import type { SavedResult } from '@riesz/inference';

/** What was done about missing values, as a sentence. A result that did not record it says nothing. */
export function describeMissing({
  missing,
  dropped,
  study,
  warnings,
}: SavedResult): string | undefined {
  const counts = missing?.filled.map(
    ({ column, count }) => `${column} (${grouped(count)} missing)`,
  );
  if (counts?.length || warnings.some(({ code }) => code === 'filled-values')) {
    const columns = counts?.length ? joined(counts) : 'covariates';
    return `Missing values of ${columns} were handled by the missing-indicator method: a number was filled with its mean and flagged, and a category gained a level.`;
  }
  if (!missing && !study) return undefined;
  if (dropped.length === 0)
    return 'No observation was left out for missing values, and none were imputed.';
  return (missing?.policy ?? study?.missing) === 'drop'
    ? 'Observations with a missing value that the analysis needed were left out (a complete-case analysis).'
    : 'No missing values were imputed.';
}

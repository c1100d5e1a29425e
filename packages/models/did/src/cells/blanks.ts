import type { Group } from '../data/groups';
import { dropRows, findBlanks, type KnownRows } from '../data/known';
import type { Panel } from '../data/panel';
import type { Settings } from '../options';
import { type Layout, listControls } from './cells';

/**
 * The table without the rows at which some cell would read a blank in one covariate; nothing, if
 * there are none. A blank that no cell reads costs nothing.
 */
export function dropBlankCovariates(
  known: KnownRows,
  panel: Panel,
  { cells }: Layout,
  { covariates, timeVarying }: Settings,
): KnownRows | undefined {
  for (const name of [...covariates, ...timeVarying]) {
    const { values } = known.source.column(name);
    if (!values.includes(NaN)) continue;
    const read = new Uint8Array(values.length);
    for (const cell of cells) {
      const mark = (groups: readonly Group[], period: number): void => {
        for (const group of groups)
          for (const unit of panel.seen(group, cell.base, cell.period)[0])
            read[panel.rows[period][unit]] = 1;
      };
      mark([cell.cohort, ...listControls(cell)], cell.base);
      if (timeVarying.includes(name)) mark(listControls(cell), cell.period);
    }
    const isBlank = findBlanks(known.source, name, panel.unit);
    const rest = dropRows(known, name, (row) => read[row] === 1 && isBlank(row));
    if (rest !== known) return rest;
  }
  return undefined;
}

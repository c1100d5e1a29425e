import { custom, type Frame, type Model, type ModelContext, type Prepared } from '@riesz/core';
import { placedRows } from '@riesz/core/model';
import { averagesOf } from './cells/averages';
import { layoutOf } from './cells/cells';
import { effectOf } from './cells/effect';
import { checkLayout, notesOf } from './cells/notes';
import { type DidOptions, type Settings, settingsOf } from './options';
import { panelOf } from './panel/panel';
import { Wide } from './panel/wide';

function prepare(table: Frame, { keep, missing }: ModelContext, settings: Settings): Prepared {
  const { unit, outcome, covariates, baseline, timeVarying } = settings;
  for (const name of [outcome, ...covariates, ...baseline, ...timeVarying]) table.column(name);
  const { source, dropped, warnings } = placedRows(table, settings, missing);
  const panel = panelOf(source, settings);
  const layout = layoutOf(panel, settings);
  checkLayout(panel, layout, settings);

  const wide = new Wide(panel, layout.units, unit, keep);
  const effects = Object.fromEntries(
    layout.cells.map((cell) => [cell.name, effectOf(cell, wide, settings)]),
  );
  const { shares, derived, curve } = averagesOf(layout.cells, panel, wide);
  const placebos = curve.points.filter(({ at }) => at < 0).map(({ estimate }) => estimate);
  const notes = notesOf(panel, layout, settings);
  return {
    frame: wide.frame(),
    estimand: custom({
      means: { ...effects, ...shares },
      derived,
      estimates: [...Object.keys(effects), ...Object.keys(derived)],
    }),
    warnings: [...warnings, ...notes.warnings],
    dropped: [...dropped, ...notes.dropped],
    tables: notes.tables,
    curves: [curve],
    hypotheses: placebos.length > 0 ? [{ name: 'placebo', estimates: placebos }] : [],
  };
}

/**
 * Difference-in-differences on a long panel: the effect on the treated for each cohort and period,
 * with averages by event time, by cohort and overall. Treatment may move the covariates.
 */
export function did(options: DidOptions): Model {
  const settings = settingsOf(options);
  return { name: 'did', prepare: (table, context) => prepare(table, context, settings) };
}

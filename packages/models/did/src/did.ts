import { custom, type Model, type ModelContext, type Prepared } from '@riesz/core';
import { dropBlankCovariates } from './cells/blanks';
import { layOutCells } from './cells/cells';
import { checkCovariates, checkLayout } from './cells/check';
import { takeNotes } from './cells/notes';
import { withDoses } from './data/doses';
import { groupRows } from './data/groups';
import { keepKnownRows, type KnownRows } from './data/known';
import { indexPanel } from './data/panel';
import { indexSections } from './data/sections';
import { readTimeline } from './data/timeline';
import { declareDoses } from './doses/doses';
import { averageCells } from './graph/averages';
import { panelEffects } from './graph/panel';
import { sectionEffects } from './graph/sections';
import { type DidOptions, readOptions, type Settings, didRules } from './options';
import { didWords } from './words';

const preTrends = {
  code: 'placebo-rejected',
  message:
    'The treated and their controls were drifting apart before treatment, so the effects may include that pre-trend. Add covariates that explain it, allow "anticipation", or see with "riesz trends" how sensitive the effects are to it.',
};

function prepare(known: KnownRows, context: ModelContext, settings: Settings): Prepared {
  const { unit } = settings;
  const timeline = readTimeline(known.source, settings);
  const grouping = groupRows(timeline, settings);
  const panel = unit === undefined ? undefined : indexPanel(timeline, grouping, unit, settings);
  const population = panel ?? indexSections(timeline, grouping);

  const layout = layOutCells(population, settings);
  const rest =
    panel && context.missing === 'drop' && dropBlankCovariates(known, panel, layout, settings);
  if (rest) return prepare(rest, context, settings);
  checkLayout(population, layout, settings);
  checkCovariates(timeline, grouping, settings, context.keep);
  const effects = panel
    ? panelEffects(panel, layout, settings, context)
    : sectionEffects(population, layout, settings, context);
  const averages = averageCells(population, layout.cells, effects, settings);
  const { shares, derived, supplementary, curve, placebos } = averages;
  const doses = declareDoses(population, layout, effects, averages, {
    ...settings,
    frequency: context.frequency,
    clusters: context.clusters,
  });
  const notes = takeNotes(population, layout, settings);
  return {
    frame: effects.frame(),
    treatments: effects.treatments,
    pairs: effects.pairs,
    // Parallel trends hold at every dose, so a unit's says nothing of its trend as a control.
    exogenous: effects.gaps?.columns.weights,
    estimand: custom({
      means: { ...effects.means, ...shares, ...doses?.means },
      derived: { ...effects.derived, ...derived, ...doses?.derived },
      parameters: doses?.parameters,
      moments: doses?.moments,
      estimates: [
        ...layout.cells.map(({ name }) => name),
        ...Object.keys(derived),
        ...(doses?.estimates ?? []),
      ],
    }),
    warnings: [known, grouping, effects, notes, doses].flatMap((part) => part?.warnings ?? []),
    dropped: [...known.dropped, ...notes.dropped],
    tables: notes.tables,
    curves: [curve, ...(doses?.curves ?? [])],
    supplementary,
    hypotheses:
      placebos.length > 0 ? [{ name: 'placebo', estimates: placebos, ifRejected: preTrends }] : [],
  };
}

/**
 * Difference-in-differences on a panel or on repeated cross-sections: the effect on the treated for
 * each cohort and period, and its averages. In a panel, treatment may move the covariates.
 */
export function did(options: DidOptions): Model {
  const settings = readOptions(options);
  return {
    name: 'did',
    definition: { ...didKind, options },
    prepare(table, context) {
      const { outcome, covariates, baseline, timeVarying, group, dose } = settings;
      for (const name of [outcome, ...covariates, ...baseline, ...timeVarying]) table.column(name);
      const dosed = dose === undefined ? table : withDoses(table, dose);
      const known = keepKnownRows(dosed, settings, context);
      // Rows that adopt together share their shocks, and were assigned as one.
      const cluster = context.isClustered || group === settings.unit ? undefined : group;
      const keep = [...new Set([...context.keep, cluster ?? []].flat())];
      const clusters = cluster === undefined ? context.clusters : [cluster];
      return { ...prepare(known, { ...context, keep, clusters }, settings), cluster };
    },
  };
}

export const didKind = { ...didWords, rules: didRules, build: did };

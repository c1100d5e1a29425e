import type { Frame, Model } from '@riesz/core';
import { type AskedSettings, type Settings, soleGrouping } from '../options/settings';
import { attempt, type Checked } from './attempt';
import { checkHeldFixed, type Computed } from './columns';
import { addDerived } from './derived';
import { checkNotDetermined } from './determined/check';
import { repeatRows } from './frequency';
import { dropUnits, dropWeightless, missingError } from './missing';
import { selectRows } from './source';
import { countDrawn, type Drawn } from './survey';
import { checkWildValues } from './wild-values';

/** A model on its data, checked and ready to fit. */
export interface Study<Own extends AskedSettings = Settings> extends Checked {
  readonly model: Model;
  readonly settings: Own;
  /** The rows of the user's table that the model was given, once units with gaps were dropped. */
  readonly source: Frame;
  readonly computed: readonly Computed[];
  readonly drawn: Drawn;
}

/**
 * Selects the rows, shapes them and applies the policy for missing values. Units that go are counted.
 * `whole` is the study that this one is a part of.
 */
export function prepare<Own extends AskedSettings>(
  model: Model,
  table: Frame,
  settings: Own,
  whole?: Pick<Study, 'drawn'>,
): Study<Own> {
  const { missing, weights, strata, frequency, cluster, projection } = settings;
  const by = soleGrouping(settings);
  const selected = selectRows(table, settings);
  const keep = [weights, strata, frequency, cluster, by, projection].flatMap(
    (names) => names ?? [],
  );
  const context = {
    missing,
    weights,
    frequency,
    by,
    isClustered: cluster !== undefined,
    clusters: [cluster ?? []].flat(),
    keep: [...new Set(keep)],
  };
  for (const name of context.keep) selected.source.column(name);
  // The model sees the data again after each drop, so that its counts and cells describe what is used.
  for (let { source } = selected; ;) {
    const prepared = model.prepare(source, context);
    const isWeighed =
      weights !== undefined && !prepared.frame.column(weights).values.some(Number.isNaN);
    const weighted = isWeighed && dropWeightless(source, prepared.frame, weights, selected.dropped);
    // A panel's copies would need ids of their own, so its units are repeated once it is reshaped.
    const isRepeatable =
      frequency !== undefined &&
      prepared.frame.provenance.key === undefined &&
      prepared.cluster === undefined;
    const changed = weighted || (isRepeatable && repeatRows(source, frequency));
    if (changed) {
      source = changed;
      continue;
    }
    const own = prepared.estimand.expand(prepared.frame.names);
    const estimand = addDerived(own, settings.derived, whole !== undefined);
    const drawn = whole?.drawn ?? countDrawn(selected.whole, prepared, settings);
    const outcome = attempt({ ...prepared, estimand }, settings, drawn);
    if ('sample' in outcome) {
      checkHeldFixed(outcome.sample.graph, selected.computed);
      checkWildValues(outcome.sample, outcome.prepared.partialled);
      checkNotDetermined(outcome.sample, outcome.prepared);
      const dropped = [...selected.dropped, ...outcome.dropped];
      return { ...outcome, model, settings, source, computed: selected.computed, drawn, dropped };
    }
    if (missing !== 'drop') throw missingError(outcome.gaps[0], outcome.frame, missing);
    source = dropUnits(source, outcome.frame, outcome.gaps, selected.dropped);
  }
}

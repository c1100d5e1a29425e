import {
  allRows,
  counted,
  type Dropped,
  type Frame,
  listed,
  type Model,
  positionsWhere,
  type Prepared,
  type Warning,
} from '@riesz/core';
import {
  bindGraph,
  checkedSample,
  findGaps,
  type Gap,
  GapFinder,
  type Sample,
  subgroupsOf,
} from '@riesz/regression';
import type { Settings } from '../options';
import { fillable, withIndicators } from './indicators';
import { dropUnits, missingError } from './missing';
import { observationsOf, weightsIn } from './observations';

/** A model on its data, checked and ready to fit. */
export interface Study {
  readonly prepared: Prepared;
  readonly sample: Sample;
  /** The column that the sample's units stand for, if they are clusters. */
  readonly cluster?: string;
  readonly dropped: Dropped[];
  readonly warnings: Warning[];
}

type Attempt = Study | { frame: Frame; gaps: Gap[] };

function attempt(prepared: Prepared, settings: Settings): Attempt {
  const { weights, cluster = prepared.cluster } = settings;
  const [dropped, warnings]: [Dropped[], Warning[]] = [
    [...(prepared.dropped ?? [])],
    [...(prepared.warnings ?? [])],
  ];
  let { frame } = prepared;
  const design = new GapFinder(frame);
  if (weights !== undefined) design.column(weights, allRows(frame.length), 'the weighting');
  if (cluster !== undefined) design.column(cluster, allRows(frame.length), 'the clustering');
  if (design.gaps.length > 0) return { frame, gaps: design.gaps };
  if (weights !== undefined) {
    const values = weightsIn(frame, weights);
    const kept = positionsWhere(frame.length, (row) => values[row] > 0);
    if (kept.length < frame.length) {
      dropped.push({ reason: `"${weights}" is zero`, count: frame.length - kept.length });
      frame = frame.take(kept);
    }
  }

  let observations = observationsOf(frame, { cluster, weights });
  for (let written = prepared.estimand.graph; ;) {
    const graph = bindGraph(written, observations);
    const subgroups = subgroupsOf(graph, observations.frame);
    const gaps = findGaps(graph, observations.frame, subgroups);
    if (gaps.length === 0) {
      return {
        prepared,
        cluster,
        dropped,
        warnings,
        sample: checkedSample(written, { ...observations, graph, subgroups }),
      };
    }
    const covariates = settings.missing === 'indicator' ? fillable(written, gaps) : [];
    if (covariates.length === 0) return { frame: observations.frame, gaps };
    const filled = withIndicators(written, observations, covariates);
    [written, observations] = [filled.graph, { ...observations, frame: filled.frame }];
    const rows = new Set(
      gaps.filter(({ column }) => covariates.includes(column)).flatMap((gap) => [...gap.rows]),
    );
    warnings.push({
      code: 'filled-values',
      message: `Missing values of ${listed(covariates)} were filled and flagged on ${counted(rows.size, 'row')}. This is valid if a value that was not recorded did not confound.`,
    });
  }
}

/** Shapes the data and applies the policy for missing values. Units that go are counted. */
export function prepare(
  model: Model,
  table: Frame,
  settings: Settings,
  keep: readonly string[] = [],
): Study {
  const { missing, weights, cluster } = settings;
  const context = { missing, keep: [...new Set([weights ?? [], cluster ?? [], keep].flat())] };
  for (const name of context.keep) table.column(name);
  const dropped: Dropped[] = [];
  // The model sees the data again after each drop, so that its counts and cells describe what is used.
  for (let source = table; ;) {
    const outcome = attempt(model.prepare(source, context), settings);
    if ('sample' in outcome) return { ...outcome, dropped: [...dropped, ...outcome.dropped] };
    if (missing !== 'drop') throw missingError(outcome.gaps[0], outcome.frame, missing);
    source = dropUnits(source, outcome.frame, outcome.gaps, dropped);
  }
}

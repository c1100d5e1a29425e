import {
  allRows,
  type Dropped,
  type Frame,
  positionsWhere,
  type Prepared,
  type Warning,
} from '@riesz/core';
import { product } from '@riesz/core/columns';
import type { Graph } from '@riesz/core/engine';
import { counted, listed } from '@riesz/core/messages';
import {
  bindGraph,
  checkedSample,
  findGaps,
  type Gap,
  GapFinder,
  type Observations,
  type Sample,
  subgroupsOf,
} from '@riesz/regression';
import { type AskedSettings, soleGrouping } from '../options/settings';
import { absorbCategories } from './fixed-effects/absorb';
import { frequenciesIn, splitIntoPieces } from './frequency';
import { checkNoIds } from './ids';
import { fillable, withIndicators } from './indicators';
import { splitLoneClusters } from './lone';
import { checkNumerals } from './numerals';
import { type Clusters, findClusters, sortByUnit, weightsIn } from './observations';
import { conditionOnSample } from './population';
import { checkNested, type Drawn, listClustered, nestClusters, withDesign } from './survey';

/** A model's rows, once they have passed the checks that may drop some. */
export interface Checked {
  readonly prepared: Prepared;
  readonly sample: Sample;
  /** The first, if there are any, is what the sample's units stand for. */
  readonly clusters: Clusters;
  readonly dropped: Dropped[];
  /** The covariates whose gaps were filled and flagged, and on how many rows. */
  readonly filled: { column: string; count: number }[];
  readonly warnings: Warning[];
}

/** The rows that need a value of `by`. */
function listGrouped({ frame, shared }: Prepared): Int32Array {
  const exempt = new Set(shared);
  return positionsWhere(frame.length, (row) => !exempt.has(row));
}

/** A frame's rows by unit, with their weights. The columns of the design have no gaps. */
function observe(frame: Frame, cluster: string | undefined, settings: AskedSettings): Observations {
  const { weights, strata, frequency } = settings;
  if (cluster !== undefined && strata !== undefined && settings.cluster === undefined)
    checkNested(frame, cluster, strata);
  const counts = frequency === undefined ? undefined : frequenciesIn(frame, frequency);
  const sampling = weights === undefined ? undefined : weightsIn(frame, weights);
  return sortByUnit(
    {
      frame,
      counts,
      weights: sampling && counts ? product(sampling, counts) : (sampling ?? counts),
    },
    cluster === undefined ? undefined : nestClusters(frame, cluster, strata),
  );
}

/** The sample, or else the gaps that stand in its way. */
export function attempt(
  prepared: Prepared,
  settings: AskedSettings,
  drawn: Drawn,
): Checked | { frame: Frame; gaps: Gap[] } {
  const { weights, strata, frequency, projection = [] } = settings;
  const by = soleGrouping(settings);
  const clustered = listClustered(prepared, settings);
  const [dropped, warnings]: [Dropped[], Warning[]] = [
    [...(prepared.dropped ?? [])],
    [...(prepared.warnings ?? [])],
  ];
  const filled: Checked['filled'] = [];
  let { frame } = prepared;
  const design = new GapFinder(frame);
  for (const name of [weights ?? [], frequency ?? []].flat())
    design.column(name, allRows(frame.length), 'the weighting');
  if (strata !== undefined) design.column(strata, allRows(frame.length), 'the stratification');
  for (const name of clustered) design.column(name, allRows(frame.length), 'the clustering');
  if (by !== undefined) design.column(by, listGrouped(prepared), 'the grouping');
  for (const name of projection) design.column(name, allRows(frame.length), 'the projection');
  if (design.gaps.length > 0) return { frame, gaps: design.gaps };
  if (weights !== undefined) {
    const values = weightsIn(frame, weights);
    const kept = positionsWhere(frame.length, (row) => values[row] > 0);
    if (kept.length < frame.length) {
      dropped.push({ reason: `"${weights}" is zero`, count: frame.length - kept.length });
      frame = frame.take(kept);
    }
  }

  let observations = observe(frame, clustered[0], settings);
  const asked: Graph = { ...prepared.estimand.graph, foldBy: prepared.foldBy };
  for (let written = settings.population === 'sample' ? conditionOnSample(asked) : asked; ;) {
    const graph = bindGraph(written, observations);
    const subgroups = subgroupsOf(graph, observations.frame);
    const gaps = findGaps(graph, observations.frame, subgroups);
    if (gaps.length === 0) {
      const pieces = splitIntoPieces(observations, clustered.length > 0);
      checkNoIds(graph, pieces.frame, [...(settings.categorical ?? []), ...clustered]);
      const own = pieces === observations ? subgroups : subgroupsOf(graph, pieces.frame);
      const checked = checkedSample(written, { ...pieces, graph, subgroups: own });
      warnings.push(...checkNumerals(graph, observations.frame, settings.categorical));
      const { sample, tables, ...absorbed } = absorbCategories(
        checked,
        clustered,
        strata !== undefined,
      );
      return {
        prepared: { ...prepared, tables: [...(prepared.tables ?? []), ...tables] },
        clusters: withDesign(findClusters(sample, absorbed.clustered), sample, drawn, strata),
        dropped,
        filled,
        warnings: [...warnings, ...absorbed.warnings],
        sample: { ...splitLoneClusters(sample), memo: settings.among?.memo },
      };
    }
    const covariates = settings.missing === 'indicator' ? fillable(written, gaps) : [];
    if (covariates.length === 0) return { frame: observations.frame, gaps };
    const flagged = withIndicators(written, observations, covariates);
    [written, observations] = [flagged.graph, { ...observations, frame: flagged.frame }];
    const countRows = (columns: readonly string[]): number =>
      new Set(gaps.flatMap(({ column, rows }) => (columns.includes(column) ? [...rows] : []))).size;
    filled.push(...covariates.map((column) => ({ column, count: countRows([column]) })));
    warnings.push({
      code: 'filled-values',
      message: `Missing values of ${listed(covariates)} were filled and flagged on ${counted(countRows(covariates), 'row')}. This is valid if the missing values themselves are not confounders.`,
    });
  }
}

import { type CountTable, RieszError, type Warning } from '@riesz/core';
import { type Stage, termTitle } from '@riesz/core/engine';
import { rowsOf, type Sample, subgroupsOf, treatmentsOf } from '@riesz/regression';
import { movedInputFinder } from '../../absorb/design';
import { sortByUnit } from '../observations';
import { type Category, categoryFinder } from './categories';
import { keepSupportedLevels } from './support';
import { checkVariation, findConstantLevels, isDetermined } from './variation';

/** Past this many levels, every learner shrinks or pools some of them. */
const MANY_LEVELS = 20;
/** From this many levels on, it matters that each has fewer than so many rows, or clusters. */
const THIN = { levels: 10, rows: 20, units: 5 };

/** Whether the training folds say too little of a held-out row's level. */
const isThin = ({ levels, rows, units }: Category): boolean =>
  levels > 1 && (units < 2 || (levels >= THIN.levels && (rows < THIN.rows || units < THIN.units)));

/** The categories that a regression absorbs, the largest first. The learner gets the others as inputs. */
function chooseCategories(
  sample: Sample,
  stage: Stage,
  moved: readonly string[],
  found: readonly Category[],
): Category[] {
  // A number that is the cluster too may be a dose or a year, if no comparison is left within it.
  const isNumber = (category: Category): boolean =>
    category.columns.length === 1 &&
    !sample.frame.column(category.columns[0]).levels &&
    moved.some((input) => isDetermined(sample, stage, [category], input));
  const categories = found.filter((category) => !isNumber(category));
  const chosen = categories.filter((category) => isThin(category) || category.levels > MANY_LEVELS);
  if (stage.loss.kind !== 'squared') {
    const thin = chosen.find(isThin);
    if (!thin) return [];
    throw new RieszError(
      'fixed-effects',
      `The levels of ${thin.title} have too few rows or clusters each to be learned, and they cannot be absorbed as fixed effects in ${termTitle(stage)}, since the effects of a ${stage.loss.kind} do not cancel within levels. ` +
        'Use a coarser category, or a regression for the mean without a link.',
    );
  }
  if (chosen.length === 0) return [];
  // Beside a firm, a year in which nobody is treated must be additive too.
  const lacksAnArm = (category: Category): boolean =>
    treatmentsOf(sample, stage).some(
      (input) => findConstantLevels(sample, stage, category, input).levels > 0,
    );
  return categories
    .filter((category) => chosen.includes(category) || lacksAnArm(category))
    .sort((a, b) => b.levels - a.levels);
}

function varies(sample: Sample, stage: Stage, name: string): boolean {
  const [{ values }, rows] = [sample.frame.column(name), rowsOf(sample, stage)];
  return rows.some((row) => values[row] !== values[rows[0]]);
}

interface Absorption {
  readonly sample: Sample;
  /** The columns to cluster by. */
  readonly clustered: readonly string[];
  readonly warnings: Warning[];
  readonly tables: CountTable[];
}

/**
 * With many small levels and no cluster named, the levels are the clusters. The residuals of a level
 * depend on each other through its estimated effect, and no factor mends that for every estimand.
 */
function clusterByLevel(
  sample: Sample,
  categories: readonly Category[],
): Pick<Absorption, 'sample' | 'clustered'> {
  const category = categories.find(
    ({ levels, rows, ids }) => levels > MANY_LEVELS && rows < THIN.rows && !ids.includes(-1),
  );
  if (!category) return { sample, clustered: [] };
  const { columns, title, ids } = category;
  const cluster = columns.length > 1 ? unquote(title) : columns[0];
  const added = columns.length > 1 ? [[cluster, { values: Float64Array.from(ids) }] as const] : [];
  const frame = sample.frame.with(added);
  const sorted = sortByUnit({ ...sample, frame }, frame.column(cluster).values);
  const subgroups = subgroupsOf(sample.graph, sorted.frame);
  return { sample: { ...sample, ...sorted, subgroups }, clustered: [cluster] };
}

const unquote = (title: string): string => title.replaceAll('"', '');

/** Marks the categories that regressions absorb as fixed effects, and checks that they can be. */
export function absorbCategories(
  unmarked: Sample,
  clustered: readonly string[],
  isStratified: boolean,
): Absorption {
  const findCategories = categoryFinder(unmarked, clustered);
  const findMoved = movedInputFinder(unmarked);
  const absorbed = new Map<string, Category[]>();
  const warnings: Warning[] = [];
  const stages = unmarked.graph.stages.map((stage) => {
    const moved = findMoved(stage);
    const found = stage.known ? [] : findCategories(stage.given.filter((name) => !moved.has(name)));
    if (found.length === 0) return stage;
    const varying = [...moved].filter((name) => varies(unmarked, stage, name));
    const categories = chooseCategories(unmarked, stage, varying, found);
    if (categories.length === 0) return stage;
    absorbed.set(stage.name, categories);
    warnings.push(...varying.flatMap((name) => checkVariation(unmarked, stage, categories, name)));
    return { ...stage, absorbed: categories.map(({ columns }) => columns) };
  });
  if (absorbed.size === 0) return { sample: unmarked, clustered, warnings, tables: [] };
  if (unmarked.graph.roots.some(({ conditional }) => conditional)) {
    throw new RieszError(
      'fixed-effects',
      'An interval for the sample rests on residuals alone, and fixed effects absorb part of their noise. Leave "population" out.',
    );
  }

  const graph = { ...unmarked.graph, stages };
  const marked = { ...unmarked, graph, subgroups: subgroupsOf(graph, unmarked.frame) };
  const { sample, warnings: unsupported } = keepSupportedLevels(marked, absorbed);
  const all = [...new Set([...absorbed.values()].flat())].sort((a, b) => b.levels - a.levels);
  const rows = all.map(({ title, levels }) => [unquote(title), levels]);
  return {
    ...(clustered.length > 0 || isStratified ? { sample, clustered } : clusterByLevel(sample, all)),
    warnings: [...unsupported, ...warnings].slice(0, 1),
    tables: [{ title: 'Fixed effects', columns: ['category', 'levels'], rows }],
  };
}

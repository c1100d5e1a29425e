import { createRandom, deriveSeed, positionsWhere, RieszError } from '@riesz/core';
import { distinctValues } from '@riesz/core/columns';
import { counted } from '@riesz/core/messages';
import { type Sample, unitCount } from '@riesz/regression';
import { copiesIn } from '../prepare/copies';
import { sortedBy } from '../prepare/observations';

/** Each unit's stratum, numbered so that strata that share their first splits are neighbours. */
export interface Strata {
  readonly ids: Int32Array;
  readonly count: number;
  /** Where some units are copies, the one that each goes with. */
  readonly originals?: Int32Array;
}

/** Splits each stratum by one more feature, whose values lie below `levels`. */
function refine({ ids, count }: Strata, feature: Int32Array, levels: number): Strata {
  const ranks = new Int32Array(count * levels);
  for (let row = 0; row < ids.length; row++)
    ranks[(ids[row] = ids[row] * levels + feature[row])] = 1;
  let used = 0;
  for (let id = 0; id < ranks.length; id++) if (ranks[id]) ranks[id] = used++;
  for (let row = 0; row < ids.length; row++) ids[row] = ranks[ids[row]];
  return { ids, count: used };
}

const TINY = 6;

function rowStrata({ frame, graph: { foldBy }, subgroups, treatments }: Sample): Strata {
  let strata: Strata = { ids: new Int32Array(frame.length), count: 1 };
  const feature = new Int32Array(frame.length);
  // The rows of a tiny subgroup are dealt one after another, or all might land in one fold.
  const size = ({ length }: Int32Array): number => Math.min(length, TINY);
  for (const rows of [...new Set(foldBy ? [] : subgroups.values())].sort(
    (a, b) => size(a) - size(b),
  )) {
    if (rows.length === frame.length) continue;
    feature.fill(0);
    for (let i = 0; i < rows.length; i++) feature[rows[i]] = 1;
    strata = refine(strata, feature, 2);
  }
  for (const name of foldBy ? [...treatments, foldBy] : treatments) {
    const column = frame.column(name);
    const levels = distinctValues(column);
    for (let row = 0; row < frame.length; row++)
      feature[row] = levels.indexOf(column.values[row]) + 1;
    strata = refine(strata, feature, levels.length + 1);
  }
  return strata;
}

/** The pieces of a row with a large frequency are a stratum, so that every fold has its share of that row. */
function separatePieces({ frame, counts }: Sample, { ids, count }: Strata): Strata {
  if (!counts?.some((size) => size > 1)) return { ids, count };
  const origin = frame.origin();
  for (let row = 1; row < ids.length; row++) {
    if (origin[row] !== origin[row - 1]) continue;
    if (origin[row] !== origin[row - 2]) ids[row - 1] = count++;
    ids[row] = ids[row - 1];
  }
  return { ids, count };
}

/** Strata by subgroup and treatment cell. A cluster takes the rarest stratum of its rows. */
export function stratify(sample: Sample): Strata {
  const { units } = sample;
  const { ids, count } = rowStrata(sample);
  if (unitCount(sample) === units.length)
    return { ...separatePieces(sample, { ids, count }), originals: copiesIn(sample) };
  const sizes = new Int32Array(count);
  for (const id of ids) sizes[id]++;
  const rarest = new Int32Array(unitCount(sample)).fill(-1);
  ids.forEach((id, row) => {
    const held = rarest[units[row]];
    if (held < 0 || sizes[id] < sizes[held]) rarest[units[row]] = id;
  });
  return { ids: rarest, count };
}

/** Each unit's fold in one repeat: shuffled within strata, and dealt in turn. A copy goes with its original. */
export function dealFolds(
  { ids, count, originals }: Strata,
  folds: number,
  seed: number,
  repeat: number,
): Uint16Array {
  const dealt = positionsWhere(ids.length, (unit) => (originals?.[unit] ?? unit) === unit);
  if (folds > dealt.length) {
    throw new RieszError(
      'too-few-units',
      `${folds} folds need as many units or clusters, but the data has ${counted(dealt.length, originals ? 'distinct unit' : 'unit')}. Use fewer folds.`,
    );
  }
  const shuffled = createRandom(deriveSeed(seed, 'folds', repeat)).shuffle(dealt);
  const order = sortedBy(ids, count, shuffled);
  const foldByUnit = new Uint16Array(ids.length);
  for (let i = 0; i < order.length; i++) foldByUnit[order[i]] = i % folds;
  originals?.forEach((original, unit) => (foldByUnit[unit] = foldByUnit[original]));
  return foldByUnit;
}

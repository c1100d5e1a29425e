import { isObject, RieszError } from '@riesz/core';
import { parseSaved } from '../parse';
import type { SavedResult } from './format';
import { type LoadedResult, SavedMethods } from './methods';
import { savedShape } from './saved-shape';

const invalid = (fault: string): RieszError =>
  new RieszError(
    'invalid-result',
    `This is not a saved result: ${fault}. Load the JSON that JSON.stringify(result) or --json wrote, unedited.`,
  );

function checkReferences({
  estimates,
  covariance,
  simultaneous,
  curves,
  groups,
  subgroups = [],
  variants,
  scorecard = [],
  sensitivity,
  weakMoments = [],
}: SavedResult): void {
  if (
    covariance.length !== estimates.length ||
    covariance.some((row) => row.length !== estimates.length)
  ) {
    throw invalid('"covariance" must have a row and a column for each estimate');
  }
  if (variants?.length === 0) throw invalid('"variants" is empty');
  for (const { values, slopes, covariance: own } of weakMoments) {
    const sizes = [2 * slopes.length, own.length, ...own.map((row) => row.length)];
    if (values.length === 0 || sizes.some((size) => size !== 2 * values.length))
      throw invalid('the values, slopes and covariance of "weakMoments" must match in size');
  }
  const names = new Set(estimates.map(({ name }) => name));
  const stray = [
    ...[simultaneous, ...curves.map(({ band }) => band)]
      .flatMap((band) => band?.intervals ?? [])
      .map(({ name }) => name),
    ...curves.flatMap(({ points }) => points).map(({ estimate }) => estimate),
    ...[groups ?? [], subgroups]
      .flat()
      .flatMap(({ levels }) => levels)
      .flatMap((level) => level.estimates)
      .map(({ name }) => name),
    ...scorecard.map(({ name }) => name),
    ...(sensitivity?.estimates ?? []).map(({ name }) => name),
  ].find((name) => !names.has(name));
  if (stray !== undefined)
    throw invalid(`it refers to "${stray}", which is not among its estimates`);
}

/** JSON has no infinity, so the ends of an unbounded set were saved as `null`. */
function restoreEnds({ estimates, simultaneous, heterogeneity }: SavedResult): void {
  const { groups = [], calibration } = heterogeneity ?? {};
  const all = [...estimates, ...groups, ...(calibration?.slope ? [calibration.slope] : [])];
  const pieces = all.flatMap(({ andersonRubin = [] }) => andersonRubin);
  for (const interval of [...all, ...pieces, ...(simultaneous?.intervals ?? [])]) {
    interval.lower ??= -Infinity;
    interval.upper ??= Infinity;
  }
}

/** A saved result, from its JSON text or the parsed object, with the methods that need no rows. */
export function loadResult(json: unknown): LoadedResult {
  const value = parseSaved(json, invalid);
  if (!isObject(value)) throw invalid('it is not an object');
  const { version } = value;
  if (typeof version === 'number' && version > 1) {
    throw new RieszError(
      'unknown-version',
      `This result was saved in version ${version} of the format, and this release reads version 1. Upgrade Riesz to load it.`,
    );
  }
  if (version !== 1) throw invalid('it has no "version" of 1');
  const fault = savedShape()(value);
  if (fault) throw invalid(`"${fault[0].slice(1)}" must be ${fault[1]}`);
  checkReferences(value as unknown as SavedResult);
  restoreEnds(value as unknown as SavedResult);
  for (const own of (value as unknown as SavedResult).variants ?? [])
    own.result = loadResult(own.result);
  // Keys that this release does not know are kept, unless they would hide a method or the prototype.
  const kept = Object.entries(value).filter(([key]) => !(key in SavedMethods.prototype));
  return Object.assign(new SavedMethods(), Object.fromEntries(kept) as unknown as LoadedResult);
}

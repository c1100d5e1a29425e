import type { Measured } from '../cache';
import { findMethod } from '../figures';
import type { Entry } from './entry';
import { whole } from './format';
import { type Dot, plotDots } from './plot';

const PANELS = {
  planted: 'Coverage of 95% intervals, with planted treatments',
  worlds: 'On random worlds',
};

/** The default's coverage, and the oracle's where there is one. */
export function plotRows(each: Measured, all: readonly Measured[]): Entry['plot'] {
  const { section, design, n, method } = each.cell;
  if (method !== 'auto' || !(section in PANELS)) return undefined;
  const coverages = ['auto', 'oracle'].flatMap((series): Dot[] => {
    const coverage = findMethod(all, each, series)?.summary.estimates.at(0)?.coverage;
    return coverage ? [{ series, value: coverage.value, margin: 2 * (coverage.error ?? 0) }] : [];
  });
  const label =
    section === 'worlds'
      ? `${design.replace('world-', '')}, n = ${whole(n)}`
      : design.replace('planted-', '');
  return { label, dots: coverages };
}

export const plotOverview = (entries: readonly Entry[]): string | undefined =>
  plotDots(
    Object.entries(PANELS).map(([name, title]) => ({
      title,
      rows: entries.flatMap(({ section, plot }) => (section === name && plot) || []),
      reference: 0.95,
      scale: 'share',
    })),
    ['auto', 'oracle'],
  );

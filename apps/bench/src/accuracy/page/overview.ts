import type { Measured } from '../cache';
import { PEERS } from '../contests/peers';
import { findMethod, relativeError } from '../figures';
import type { Entry } from './entry';
import { whole } from './format';
import { type Dot, plotDots } from './plot';

/** The default's coverage on a family of worlds, and the peers' errors beside its own. */
export function plotRows(each: Measured, all: readonly Measured[]): Entry['plot'] {
  const { section, design, n, method, variant } = each.cell;
  if (method !== 'auto' || variant) return undefined;
  const coverages = ['auto', 'oracle'].flatMap((series): Dot[] => {
    const coverage = findMethod(all, each, series)?.summary.estimates.at(0)?.coverage;
    return coverage ? [{ series, value: coverage.value, margin: 2 * (coverage.error ?? 0) }] : [];
  });
  const ratios = PEERS.flatMap((series) => {
    const peer = findMethod(all, each, series);
    const ratio = peer && relativeError(peer, each, 'effect');
    return ratio ? [{ series, value: ratio.value, runs: ratio.runs }] : [];
  });
  const label = `${design.replace('world-', '')}, n = ${whole(n)}`;
  return {
    ...(section === 'worlds' && { coverage: { label, dots: coverages } }),
    ...(ratios.length > 0 && {
      peers: { label: `${design} (${ratios[0].runs} sets)`, dots: ratios },
    }),
  };
}

export const plotOverview = (entries: readonly Entry[]): string | undefined =>
  plotDots(
    [
      {
        title: 'Coverage of 95% intervals on random worlds',
        rows: entries.flatMap(({ plot }) => plot?.coverage ?? []),
        reference: 0.95,
        scale: 'share',
      },
      {
        title: "A peer's error over ours (right: ours is less)",
        rows: entries.flatMap(({ plot }) => plot?.peers ?? []),
        reference: 1,
        scale: 'ratio',
      },
    ],
    ['auto', 'oracle', ...PEERS],
  );

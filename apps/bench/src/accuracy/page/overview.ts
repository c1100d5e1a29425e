import type { Measured } from '../cache';
import { PEERS } from '../contests/peers';
import { findMethod, relativeError } from '../figures';
import { whole } from './format';
import { type Dot, type Panel, plotDots } from './plot';

const shortName = ({ cell }: Measured): string => cell.design.replace('world-', '');

function coveragePanel(all: readonly Measured[], defaults: readonly Measured[]): Panel {
  const rows = defaults.map((each) => ({
    label: `${shortName(each)}, n = ${whole(each.cell.n)}`,
    dots: ['auto', 'oracle'].flatMap((series): Dot[] => {
      const coverage = findMethod(all, each, series)?.summary.estimates.at(0)?.coverage;
      return coverage ? [{ series, value: coverage.value, margin: 2 * (coverage.error ?? 0) }] : [];
    }),
  }));
  return {
    title: 'Coverage of 95% intervals on random worlds',
    rows: rows.filter(({ dots }) => dots.length > 0),
    reference: 0.95,
    scale: 'share',
  };
}

function peerPanel(all: readonly Measured[], defaults: readonly Measured[]): Panel {
  const rows = defaults.flatMap((each) => {
    const dots = PEERS.flatMap((series) => {
      const peer = findMethod(all, each, series);
      const ratio = peer && relativeError(peer, each, 'effect');
      return ratio ? [{ series, ...ratio }] : [];
    });
    return dots.length > 0 ? [{ label: `${each.cell.design} (${dots[0].runs} sets)`, dots }] : [];
  });
  return {
    title: "A peer's error over ours (right: ours is less)",
    rows,
    reference: 1,
    scale: 'ratio',
  };
}

/** The default's coverage on the random worlds, and the peers' errors beside its own. */
export function plotOverview(all: readonly Measured[]): string | undefined {
  const defaults = all.filter(({ cell }) => cell.method === 'auto' && !cell.variant);
  const worlds = defaults.filter(({ cell }) => cell.section === 'worlds');
  return plotDots(
    [coveragePanel(all, worlds), peerPanel(all, defaults)],
    ['auto', 'oracle', ...PEERS],
  );
}

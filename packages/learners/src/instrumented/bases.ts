import {
  type Axis,
  contrastBumps,
  drawLandmarks,
  gaussianBumps,
  type KernelBumps,
} from '../design/landmarks';
import { type Basis, createBasis, extendBasis, observedLevels, type Terms } from '../design/basis';
import { pilotPositions, takePilot } from '../problem/pilot';
import { type Joint, type Side, sideOfPair } from './joint';

export type Family = 'sieve' | 'kernel';

export interface BasisOptions extends Terms {
  landmarks?: number;
  bandwidth?: number;
}

type Pair = [number, number];

/** Each side may have one nonlinear term of each sort for so many units, up to a limit. */
const UNITS_PER_TERM = 50;
const MOST_TERMS = 60;

/** One basis with the features of both sides, so that exogenous terms are the same on each. */
export function jointBasis(
  joint: Joint,
  families: readonly Family[],
  options: BasisOptions,
  units: number,
): { basis: Basis; norms: Float64Array[] } {
  const { points, q, sides } = joint;
  const { degree = 3, splines = 3, interactions = true } = options;
  const sieve = families.includes('sieve');
  const budget = Math.min(MOST_TERMS, Math.floor(units / UNITS_PER_TERM));
  const numeric = points.inputs.filter(
    (one, k) => sides[k] === 'both' && !one.levels && !one.treatment,
  );
  const curves = Math.floor(budget / Math.max(1, numeric.length));
  const terms: Record<Side, Terms> = {
    // Exogenous terms are not penalised, so there are only as many as the sample supports.
    both: {
      degree: Math.min(degree, 1 + curves),
      splines: Math.max(0, Math.min(splines, curves - degree + 1)),
    },
    regressor: sieve ? { degree, splines } : {},
    instrument: sieve ? { degree, splines: splines && splines + 2 } : {},
  };
  const lines = createBasis(takePilot(points, q, pilotPositions(joint, 4096)), {
    inputs: [...sides.keys()],
    dummyLevels: (input) => observedLevels(points, q, input).levels.slice(1),
    termsFor: (input) => terms[sides[input]],
    denseLevels: 6,
    straightTails: true,
  });

  // An instrument times a covariate is partly a function of the covariates alone. Unless the
  // regressors span their products too, identification would come from leaving those out.
  const shared = tiersOn('both', lines, joint);
  const modifiable = shared.flat().length <= budget;
  const usableTiers = (side: Side): Pair[][] =>
    tiersOn(side, lines, joint).slice(0, modifiable ? 3 : 2);
  const tiered = sieve ? [shared, usableTiers('regressor'), usableTiers('instrument')] : [shared];
  const pairs = interactions ? tiered.flatMap((tiers) => within(budget, tiers)) : [];
  const products = interactions ? [...pairs, ...byTreatment(lines, joint, pairs, budget)] : [];
  const bumps = families.includes('kernel')
    ? jointBumps(lines, joint, options, units, modifiable)
    : [];
  return { basis: extendBasis(lines, products, bumps), norms: bumps.map(({ norm }) => norm) };
}

/** Products on one side: with an exogenous treatment, among its own inputs, and with a covariate. */
function tiersOn(side: Side, { lines }: Basis, { sides, points }: Joint): Pair[][] {
  const tiers: Pair[][] = [[], [], []];
  lines.forEach(({ input: first }, a) => {
    lines.slice(0, a).forEach(({ input: second }, b) => {
      const pair = [first, second];
      if (first === second || sideOfPair(sides[first], sides[second]) !== side) return;
      if (!pair.every((input) => sides[input] === side || sides[input] === 'both')) return;
      const cell = pair.some((input) => sides[input] === 'both' && points.inputs[input].treatment);
      const own = side !== 'both' && sides[first] === sides[second];
      tiers[cell ? 0 : own ? 1 : 2].push([b + 1, a + 1]);
    });
  });
  return tiers;
}

/**
 * Each exogenous treatment times the squares and products of the other inputs, if they all fit. An
 * effect that curves, and an inverse propensity that curves, would otherwise both be missed.
 */
function byTreatment(basis: Basis, joint: Joint, pairs: readonly Pair[], budget: number): Pair[] {
  const treatments = basis.lines.flatMap(({ input }, line) =>
    joint.sides[input] === 'both' && joint.points.inputs[input].treatment ? [line + 1] : [],
  );
  const quadratic: number[] = [];
  let feature = basis.lines.length + 1;
  for (const { curves } of basis.curves) {
    quadratic.push(feature);
    feature += curves.count;
  }
  pairs.forEach((pair, k) => {
    if (!pair.some((line) => treatments.includes(line))) quadratic.push(feature + k);
  });
  const squares = quadratic.slice(0, basis.curves.length);
  return within(
    budget,
    [squares, quadratic.slice(squares.length)].map((terms) =>
      treatments.flatMap((treatment) => terms.map((term): Pair => [treatment, term])),
    ),
  );
}

/** The tiers that fit, each whole or not at all, so that the order of the inputs does not matter. */
function within(budget: number, tiers: readonly Pair[][]): Pair[] {
  return tiers.reduce(
    (all, tier) => (all.length + tier.length <= budget ? [...all, ...tier] : all),
    [],
  );
}

/** The regressors' bumps, then the instruments'. The exogenous inputs together count as a quarter. */
function jointBumps(
  basis: Basis,
  joint: Joint,
  options: BasisOptions,
  units: number,
  modifiable: boolean,
): KernelBumps[] {
  const { landmarks = Math.min(64, 12 + Math.round(Math.sqrt(units) / 2)), bandwidth = 1 } =
    options;
  // A fixed seed gives a function and its representer the same landmarks.
  const centres = drawLandmarks(basis, joint, landmarks, 0);
  const axesOn = (side: Side, share: number): Axis[] => {
    const lines = [...basis.lines.entries()].filter(
      ([, { input }]) =>
        joint.sides[input] === side &&
        (side !== 'both' || modifiable || joint.points.inputs[input].treatment),
    );
    const weight = share / (4 * new Set(lines.map(([, { input }]) => input)).size * bandwidth ** 2);
    return lines.map(([line]) => ({ feature: line + 1, weight }));
  };
  const exogenous = axesOn('both', 0.25);
  return [
    gaussianBumps(centres, [...axesOn('regressor', 1), ...exogenous]),
    contrastBumps(centres, axesOn('instrument', 1), exogenous),
  ];
}

import { type Axis, drawLandmarks, gaussianBumps, type KernelBumps } from '../kernel/landmarks';
import {
  type Basis,
  createBasis,
  extendBasis,
  observedLevels,
  type Terms,
} from '../linear/design/basis';
import { pilotPositions, sampleAt } from '../linear/design/sample';
import { type Joint, type Side, sideOfPair } from './joint';

export type Family = 'sieve' | 'kernel';

export interface BasisOptions extends Terms {
  landmarks?: number;
  bandwidth?: number;
}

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
  const lines = createBasis(sampleAt(points, q, pilotPositions(joint, 4096)), {
    inputs: [...sides.keys()],
    levelsOf: (input) => observedLevels(points, q, input).levels.slice(1),
    termsOf: (input) => terms[sides[input]],
    denseLevels: 6,
    straightTails: true,
  });
  const paired: Side[] = sieve ? ['both', 'regressor', 'instrument'] : ['both'];
  const products = interactions
    ? paired.flatMap((side) => pairsOn(side, lines, joint, budget))
    : [];
  const bumps = families.includes('kernel') ? bumpsOf(lines, joint, options, units) : [];
  return { basis: extendBasis(lines, products, bumps), norms: bumps.map(({ norm }) => norm) };
}

/** Products on one side, in whole tiers while they fit: those with a marked treatment come first. */
function pairsOn(
  side: Side,
  { lines }: Basis,
  { sides, points }: Joint,
  budget: number,
): [number, number][] {
  const tiers: [number, number][][] = [[], [], []];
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
  return tiers.reduce(
    (all, tier) => (all.length + tier.length <= budget ? [...all, ...tier] : all),
    [],
  );
}

/** The regressors' bumps, then the instruments'. The exogenous inputs together count as one. */
function bumpsOf(basis: Basis, joint: Joint, options: BasisOptions, units: number): KernelBumps[] {
  const { landmarks = Math.min(64, 12 + Math.round(Math.sqrt(units) / 2)), bandwidth = 1 } =
    options;
  // A fixed seed gives a function and its representer the same landmarks.
  const centres = drawLandmarks(basis, joint, landmarks, 0);
  const count = (side: Side): number => joint.sides.filter((other) => other === side).length;
  return (['regressor', 'instrument'] as const).map((side) => {
    const axes = basis.lines.flatMap(({ input }, line): Axis[] => {
      const own = joint.sides[input];
      if (own !== side && own !== 'both') return [];
      const share = own === 'both' ? 0.25 : 1;
      return [{ feature: line + 1, weight: share / (4 * count(own) * bandwidth ** 2) }];
    });
    return gaussianBumps(centres, axes);
  });
}

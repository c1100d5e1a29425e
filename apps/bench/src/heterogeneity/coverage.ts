import { sum, toFrame } from '@riesz/core';
import { formulaValues } from '@riesz/core/model';
import { drawWorld, type World } from '@riesz/simulate';
import { runStudy, type Study } from '@riesz/study';

/** The first of the worlds that are kept for reporting. */
export const FIRST_WORLD = 2_000_001;
/** Units on which a rule's true value is found. */
const POPULATION = 10_000;

/** One world's verdicts. The first two exist only where its effect is constant. */
export interface Verdicts {
  rejected?: boolean;
  groups?: boolean[];
  values: boolean[];
}

export const covers = (
  { lower, upper }: { lower: number; upper: number },
  truth: number,
): boolean => lower - 1e-9 <= truth && truth <= upper + 1e-9;

const trueEffects = (world: World, data: ReturnType<World['generate']>): Float64Array =>
  world.conditionalEffects?.(data).effect ?? new Float64Array(0);

function isConstant(world: World): boolean {
  const effects = trueEffects(world, world.generate(50, 1));
  return effects.every((effect) => Math.abs(effect - effects[0]) < 1e-9);
}

/** The first worlds whose effect is constant, or the first whose effect varies. */
export function findWorlds(count: number, constant: boolean): World[] {
  const worlds: World[] = [];
  for (let seed = FIRST_WORLD; worlds.length < count; seed++) {
    const world = drawWorld('world-effect', seed);
    if (isConstant(world) === constant) worlds.push(world);
  }
  return worlds;
}

/** The cost equals the average effect, so that neither treating all nor treating none is plainly best. */
export async function judge(world: World, n: number, seed: number): Promise<Verdicts> {
  const cost = Math.max(0, world.truth.effect);
  const study = { ...world.study, heterogeneity: { rule: { cost } }, threads: 1, seed };
  const { heterogeneity } = await runStudy(study as Study, world.generate(n, seed));
  if (!heterogeneity?.rule) throw new Error(`${world.name} gave no rule.`);
  const { found, groups, rule } = heterogeneity;
  const population = world.generate(POPULATION, 0);
  const [given, effects] = [
    formulaValues(rule.formula, toFrame(population)),
    trueEffects(world, population),
  ];
  const value = (rival: number): number =>
    sum(effects.map((effect, unit) => (given[unit] - rival) * (effect - cost))) / POPULATION;
  return {
    ...(isConstant(world) && {
      rejected: found,
      groups: groups.map((group) => covers(group, world.truth.effect)),
    }),
    values: rule.values.map((own, rival) => covers(own, value(rival))),
  };
}

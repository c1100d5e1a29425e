import {
  col,
  type Formula,
  type Frame,
  type Mean,
  mean,
  type Regression,
  regression,
  RieszError,
  when,
} from '@riesz/core';
import { type Arm, checkDose, type Contrast, findContrast, isDiscrete } from '@riesz/core/model';
import type { MediationOptions } from './options';

/** One setting of the treatment: an arm, or each unit's own dose plus a shift. */
export interface World {
  readonly name: string;
  /** The rows that show it. */
  readonly among?: Formula;
  readonly shift: number;
}

/** A regression in one world, as read on the rows of another. */
export type Expectation = (from: World) => Regression;

/** The two worlds that are compared, and how to take expectations in them. */
export interface Worlds {
  readonly treated: World;
  readonly control: World;
  readonly contrast?: Contrast;
  /** The expectation of a formula in a world, given the covariates and some further columns. */
  expect(of: Formula, world: World, name: string, further?: readonly string[]): Expectation;
  /** The target population's mean of a formula, were its units in a world. */
  average(of: Formula, world: World, name: string): Mean;
  /** A regression on the treatment as each row has it, with every arm a cell of its own. */
  observe(fit: Regression): Formula;
}

function findArms(frame: Frame, { treatment, treated }: MediationOptions): Contrast {
  if (isDiscrete(frame, treatment)) return findContrast(frame, treatment, treated);
  throw new RieszError(
    'continuous-treatment',
    `The treatment "${treatment}" takes too many values for two arms. For a dose, give "shift": the amount to add to each unit's own.`,
  );
}

export function findWorlds(frame: Frame, options: MediationOptions): Worlds {
  const { treatment, covariates = [], shift, target } = options;
  if (shift !== undefined) checkDose(frame, treatment, 'Leave out "shift" to compare its arms.');
  const contrast = shift === undefined ? findArms(frame, options) : undefined;
  const inArm = (arm: Arm): Formula => col(treatment).eq(arm);
  const treated = {
    name: 'treated',
    among: contrast && inArm(contrast.treated),
    shift: shift ?? 0,
  };
  const control = { name: 'untreated', among: contrast && inArm(contrast.control), shift: 0 };
  const everyone: World = contrast ? { name: 'all', shift: 0 } : control;
  const population = target === 'treated' ? treated : everyone;

  const expect: Worlds['expect'] = (of, world, name, further = []) => {
    const given = [...covariates, ...further, ...(contrast ? [] : [treatment])];
    const fit = regression(of, { given, among: world.among, name });
    return (from) =>
      from.shift === world.shift
        ? fit
        : fit.at({ [treatment]: col(treatment).plus(world.shift - from.shift) });
  };
  return {
    treated,
    control,
    contrast,
    expect,
    average: (of, world, name) =>
      mean(world === population ? of : expect(of, world, name)(population), {
        among: population.among,
      }),
    observe: (fit) =>
      contrast
        ? when(
            inArm(contrast.treated),
            fit.at({ [treatment]: contrast.treated }),
            fit.at({ [treatment]: contrast.control }),
          )
        : fit,
  };
}

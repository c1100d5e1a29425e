import { checkOptions, type Handler, rules } from '@riesz/core';
import type { LearnerFactories } from '@riesz/study';
import { findSource } from '../designs/registry';
import { type Cell, cellRules, checkCell } from './cell';
import { type Run, runOnce } from './run';

export interface RunTask {
  run: number;
}

/** The name under which workers know `simulationHandler`. */
export const SIMULATION_HANDLER = 'simulation';

/** A worker's side of a simulation. It checks what it is sent, and draws each run's data itself. */
export function simulationHandler(learners?: LearnerFactories): Handler<Cell, RunTask, Run> {
  return async (cell) => {
    checkOptions('The simulation', cell, cellRules);
    const source = findSource(cell.design);
    checkCell(cell, source);
    return async (task) => {
      checkOptions('The task', task, { run: rules.required(rules.whole(1)) });
      return runOnce(cell, source, task.run, { learners });
    };
  };
}

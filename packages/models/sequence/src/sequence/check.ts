import { checkOptions, RieszError } from '@riesz/core';
import { checkRoles } from '@riesz/core/model';
import {
  listPeriods,
  listTreatments,
  mostPeriods,
  type SequenceOptions,
  sequenceRules,
} from './options';

function refuse(message: string): never {
  throw new RieszError('invalid-option', message);
}

function checkShape(options: SequenceOptions): void {
  const { unit, time } = options;
  if ((unit === undefined) !== (time === undefined))
    refuse('Long data needs both "unit" and "time". Give both, or neither for wide data.');
  if (unit !== undefined && listPeriods(options).length > 1) {
    refuse(
      'In long data every period has the same columns. Give "periods" one entry, or leave out "unit" and "time" for wide data.',
    );
  }
  if (unit === undefined && !Array.isArray(options.periods)) {
    refuse(
      '"periods" describes one period for all, as in long data. Give "unit" and "time" too, or for wide data give a list of periods.',
    );
  }
  const stray = (['align', 'earlyEnd', 'eligible'] as const).find(
    (key) => options[key] !== undefined,
  );
  if (unit === undefined && stray)
    refuse(`"${stray}" is for long data. Give "unit" and "time" too, or leave it out.`);
}

function checkTrials(options: SequenceOptions): void {
  if (options.eligible === undefined) {
    const stray = (['followUp', 'sampleTrials'] as const).find((key) => options[key] !== undefined);
    if (stray) refuse(`"${stray}" is for trials. Give "eligible" too, or leave it out.`);
    return;
  }
  const stray = (['outcome', 'treatment', 'slope', 'earlyEnd'] as const).find(
    (key) => options[key],
  );
  if (stray || listPeriods(options)[0].event === undefined)
    refuse(
      `Trials estimate the risk of an event, so "eligible" needs the "treatment" and the "event" in "periods". ${stray ? `Leave "${stray}" out.` : 'Give both there.'}`,
    );
}

function checkTreatments(options: SequenceOptions): string[] {
  const periods = listPeriods(options);
  const own = periods.flatMap(({ treatment = [] }) => treatment);
  if (options.treatment !== undefined && own.some((name) => name !== options.treatment))
    refuse('"treatment" is one treatment for all periods. Leave it out, or those of the periods.');
  const each = periods.map((period) => listTreatments(options, period));
  if (each.flat().length === 0)
    refuse('The sequence model needs a "treatment": in a period, or one for all periods.');
  const repeated = each.flatMap((names) => names.filter((name, i) => names.indexOf(name) < i));
  if (repeated.length === 0) return each.flat();
  throw new RieszError(
    'repeated-treatment',
    `Column "${repeated[0]}" is listed twice among one period's treatments. List it once.`,
  );
}

/** Everything that can be checked without the data. */
export function checkSequence(options: SequenceOptions): void {
  checkOptions('The sequence model', options, sequenceRules);
  const { outcome, covariates = [], unit } = options;
  const periods = listPeriods(options);
  if (periods.length === 0) refuse('"periods" is empty. List at least one period.');
  if (Object.keys(options.policies).length === 0)
    refuse('"policies" is empty. Name at least one policy.');
  if (periods.length > mostPeriods) {
    throw new RieszError(
      'too-large',
      `"periods" lists ${periods.length} periods, and a sequence may have ${mostPeriods}. Group them into longer ones.`,
    );
  }
  checkShape(options);
  checkTrials(options);
  if (outcome === undefined && periods[periods.length - 1].event === undefined)
    refuse('The sequence model needs "outcome", or an "event" in its last period.');
  if (options.competingEvent && periods.every(({ competing }) => competing === undefined))
    refuse('"competingEvent" needs "competing" in the periods. Add that, or leave it out.');
  if (unit !== undefined && outcome !== undefined && periods[0].covariates?.includes(outcome)) {
    throw new RieszError(
      'outcome-as-covariate',
      `Column "${outcome}" is the outcome, which follows its period's treatment, so it cannot be a covariate of that period. To condition on its earlier values, list "${outcome}.lag1".`,
    );
  }
  const ends = periods.flatMap(({ event, competing }) => [event, competing]);
  checkRoles({
    outcome: [outcome, ...ends].filter((name) => typeof name === 'string'),
    treatment: checkTreatments(options),
    covariate: [...covariates, ...periods.flatMap((period) => period.covariates ?? [])],
  });
}

import {
  type Account,
  nameContrasts,
  noInterference,
  overlap,
  unconfounded,
  type Subject,
} from '@riesz/core/words';
import type { SurvivalOptions } from './options';

const independentEntry = [
  'Independent entry',
  'Among units with the same covariates and treatment, those who enter late have the same prospects as those already followed. Risks count from the first entry, and a late entrant stands for up to ten like units that were there then.',
] as const;

function describe(subject: Subject<SurvivalOptions>): Account {
  const { names, options, treatment, covariates } = subject;
  const risks = names.filter((name) => !/^(competing|restricted mean) /.test(name));
  const last = risks.flatMap((name) => /,time=[^,]*$/.exec(name) ?? []).at(-1) ?? '';
  const final = risks.filter((name) => name.endsWith(last));
  const stems = final.map((name) => name.slice(0, name.length - last.length));
  const event = `the event (${String(options.event)})`;
  const isDelayed = options.entry !== undefined;
  return {
    title: 'Time to an event',
    answers: nameContrasts({ ...subject, names: stems }).map(([name, cause]) => [
      name + last,
      `The effect of ${cause} on the risk of ${event} by time ${last.slice(',time='.length)}, for ${subject.population},`,
    ]),
    // The plot has the arms' risks at every time.
    details: names.filter(
      (name) =>
        !risks.includes(name) || (/^(?!effect,|.* - ).*,time=/.test(name) && !final.includes(name)),
    ),
    design: `the cumulative incidence of ${event} under each value of ${treatment}${options.competing ? `, with ${String(options.competing)} as a competing event` : ''}, allowing for censoring${isDelayed ? ' and delayed entry' : ''}`,
    assumptions: [
      unconfounded(treatment, covariates),
      [
        'Independent censoring',
        'Among units with the same covariates and treatment, those who are lost have the same prospects as those who stay.',
      ],
      ...(isDelayed ? [independentEntry] : []),
      overlap(
        `Every kind of ${options.target === 'treated' ? 'treated ' : ''}unit has some chance of each arm, and of ${isDelayed ? 'being under observation at every time up to the last' : 'staying uncensored to the last time'}.`,
      ),
      noInterference,
    ],
    covariates,
    isDuration: true,
  };
}

export const survivalWords = {
  about: 'Risks over time and restricted mean times, for a treatment at baseline',
  example: `--time days --event 'status == 2' --competing 'status == 1' --treatment drug --covariates age,stage --times 365,730`,
  describe,
};

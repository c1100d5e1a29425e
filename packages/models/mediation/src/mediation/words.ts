import {
  type Account,
  type Assumption,
  joined,
  overlap,
  type Subject,
  unconfounded,
} from '@riesz/core/words';
import type { MediationOptions } from './options';

function listAssumptions({
  treatment,
  covariates,
  options,
}: Subject<MediationOptions>): Assumption[] {
  const { intermediate = [], ordered, shift, times } = options;
  const moved = joined(intermediate, 3);
  const range = 'the mediators take the same range of values in both';
  const assumptions: (Assumption | false)[] = [
    unconfounded(treatment, covariates),
    [
      'Unconfounded mediators',
      `Given the covariates${moved ? `, the treatment and the intermediate confounders (${moved})` : ' and the treatment'}, nothing unseen moves both the mediators and the outcome. Randomising the treatment does not secure this.`,
    ],
    !moved && [
      'No intermediate confounding',
      'The treatment moves no confounder of the mediators and the outcome.',
    ],
    ordered === true && [
      'Ordered mediators',
      'No mediator affects one that is listed before it, and nothing unseen moves two of them.',
    ],
    times !== undefined && [
      'Independent censoring',
      'Among units that are alike in all these columns, those who are lost have the same prospects as those who stay.',
    ],
    overlap(
      shift === undefined
        ? `Both arms occur for every kind of unit, and ${range}${moved && `, whatever the value of ${moved}`}.`
        : `Both a unit's own dose and its shifted one occur in units like it, and ${range}.`,
    ),
  ];
  return assumptions.filter((own) => own !== false);
}

function describe(subject: Subject<MediationOptions>): Account {
  const { treatment, covariates, options, population } = subject;
  const { intermediate = [], shift, times, event } = options;
  const mediators = joined(options.mediators, 3);
  const last = times && Math.max(...times);
  const [tag, outcome] = last
    ? [`,time=${last}`, `the risk of the event (${String(event)}) by time ${last}`]
    : ['', subject.outcome];
  const cause = shift
    ? `${shift > 0 ? 'raising' : 'lowering'} ${treatment} by ${Math.abs(shift)}`
    : treatment;
  const kind = intermediate.length > 0 ? 'interventional' : 'natural';
  const design = [
    `the ${kind} direct and indirect effects of ${cause} on ${outcome} through ${mediators}`,
    options.ordered && 'and the effect along the paths that start at each of these in turn',
    intermediate.length > 0 &&
      `allowing for ${joined(intermediate, 3)}, which the treatment may move`,
    `for ${population}`,
    times && 'with censored outcomes predicted from like units that were followed further',
  ];
  return {
    title: 'Mediation',
    answers: [
      [
        `indirect${tag}`,
        `The effect of ${cause} on ${outcome} through ${mediators}, for ${population} (the ${kind} indirect effect),`,
      ],
      [`direct${tag}`, `The effect by all other paths (the ${kind} direct effect)`],
    ],
    design: design.filter(Boolean).join(', '),
    assumptions: listAssumptions(subject),
    covariates,
  };
}

export const mediationWords = {
  about: 'Direct and indirect effects',
  example: '--outcome depress2 --treatment treat --mediators job_seek --covariates age,sex',
  describe,
};

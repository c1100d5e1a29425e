import { type Race, raceBenchmarks } from './races';

const race = (learner: string, target: number): Race => ({
  name: `did-${learner}`,
  label: `event study, ${learner}`,
  job: `\`did\` with \`${learner}\`, 20,000 units × 12 periods`,
  trial: {
    data: { kind: 'panel', units: 20_000, periods: 12, cohorts: [4, 6, 8, 10] },
    keys: { timeVarying: [] },
    learner,
    untimed: learner === 'auto' ? 0 : 1,
    runs: learner === 'auto' ? 1 : 3,
  },
  against: '`att_gt` and `aggte` of did',
  peer: { language: 'R', libraries: ['did'], script: 'did.R', runs: 3, args: [] },
  target,
});

/** A staggered event study, against the R package did. */
export const didBenchmarks = raceBenchmarks([race('ols', 2), race('lasso', 1), race('auto', 1)]);

import { checkOptions, type CountTable, type Frame, type Model, RieszError } from '@riesz/core';
import { counted } from '@riesz/core/messages';
import { checkNotFilled, checkRoles, formulaColumns, placedRows } from '@riesz/core/model';
import { next, now, pairedFrame, payoffOf } from './columns';
import { renewalMoments } from './moments';
import { type ChoiceOptions, choiceRules } from './options';
import { pairsOf } from './pairs';
import { solveIfScarce } from './restarts';
import { choiceWords } from './words';

/** Counts the choices in each period of the pairs, and refuses a period in which all are alike. */
function choicesIn(frame: Frame, { action, discount }: ChoiceOptions): CountTable {
  const rows = ['first', 'second'].map((period, i) => {
    const { values } = frame.column([now, next][i](action));
    const [kept, renewed] = [0, 1].map((own) => values.filter((value) => value === own).length);
    if ((kept > 0 && renewed > 0) || (i === 1 && discount === 0)) return [period, kept, renewed];
    throw new RieszError(
      'constant-action',
      `"${action}" is never ${renewed === 0 ? 1 : 0} in the ${period} period of a pair, so the choices reveal no payoffs. Record the action in every period, the last too, with 1 for a renewal.`,
    );
  });
  return { title: 'Choices in pairs of periods', columns: ['period', 'kept', 'renewed'], rows };
}

/** The payoff parameters of a dynamic choice between keeping something and renewing it. */
export function choice(options: ChoiceOptions): Model {
  checkOptions('choice', options, choiceRules);
  const { unit, time, action, state, payoff, persistent = [] } = options;
  if (Object.keys(payoff).length === 0) {
    throw new RieszError(
      'invalid-option',
      '"payoff" of choice is empty. Give a formula for each parameter, such as { "cost": "-1", "wear": "mileage" }.',
    );
  }
  // Whatever moves the payoffs moves the choices, and so belongs to the state.
  const priced = Object.entries(payoff).flatMap(([name, term]) =>
    formulaColumns(term, `payoff "${name}"`),
  );
  const states = [...new Set([state, persistent, priced].flat())];
  checkRoles({ unit, time, action });
  checkRoles({ unit, action, state: states });
  const estimand = renewalMoments(options, states);
  return {
    name: 'choice',
    definition: { ...choiceKind, options },
    prepare(table, { keep, missing }) {
      const { source, dropped, warnings } = placedRows(table, options, missing);
      checkNotFilled(source, states, 'state', missing);
      const pairs = pairsOf(source, options);
      if (pairs.unpaired > 0) {
        const reason = "the unit's next period is absent";
        dropped.push({ reason, count: pairs.unpaired });
        warnings.push({
          code: 'dropped-rows',
          message: `${counted(pairs.unpaired, 'row')} left out because ${reason}. This is valid if rows are absent for reasons unrelated to the choices.`,
        });
      }
      const frame = pairedFrame(source, pairs, options, states, keep);
      const tables = [choicesIn(frame, options)];
      // The process is Markov, and renewal forgets the state: a pair's first period adds nothing to either.
      const exogenous = [...[action, ...states].map(now), ...Object.keys(payoff).map(payoffOf)];
      const prepared = { frame, estimand, exogenous, cluster: unit, tables, dropped, warnings };
      const solved = solveIfScarce(frame, options, states, pairs.chained);
      if (!solved) return prepared;
      warnings.push(solved.warning);
      return { ...prepared, frame: solved.frame, estimand: solved.estimand };
    },
  };
}

export const choiceKind = { ...choiceWords, rules: choiceRules, build: choice };

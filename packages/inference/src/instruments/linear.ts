import { RieszError } from '@riesz/core';
import { distinctValues } from '@riesz/core/columns';
import { exogenousInputs, termTitle } from '@riesz/core/engine';
import { counted, listed } from '@riesz/core/messages';
import { fittedBasis } from '../leverage/basis';
import { type Equation, inEachArm, type Request } from './equation';
import { chooseInstruments, learnInstruments } from './first-stage';
import { guessOffset, partialOutcome } from './outcome';
import { linearTerms, type Partialled, type Regressor } from './terms';
import { twoStage, type TwoStage } from './two-stage';

/** An instrumented regression that is linear in its endogenous inputs. */
export interface Linear {
  readonly outcome: Partialled;
  readonly regressors: readonly Partialled[];
  /** The excluded instruments as they were given. None, if they are too many to take one by one. */
  readonly partialled: readonly Partialled[];
  /** The same, balanced. */
  readonly excluded: readonly Partialled[];
  /** What the regressors are instrumented by: those, or learned first stages. */
  readonly instruments: readonly Partialled[];
  /** There is one instrument, and it has two values. */
  readonly isBinary: boolean;
  readonly system: TwoStage;
  /** Balances further instruments in what was learned of the outcome and the regressors. */
  balance(instruments: readonly Partialled[]): Partialled[];
}

/** With more instruments than this, two stages fitted to the same rows lean towards least squares. */
const MANY = 10;
/** Each instrument that is taken by itself costs a regression: by choice, and for least squares. */
const MOST = { learned: 100, linear: 500 };
/** A term with less of its variance left is a combination of others. */
const SPANNED = 1e-12;

/** Each term that is no linear combination of the exogenous inputs and the terms before it. */
function keepIndependent(
  { study, stage, space, valuesOf }: Equation,
  terms: Regressor[],
): Regressor[] {
  const covariates = fittedBasis(study.sample, stage, undefined, exogenousInputs(stage));
  // As many covariates as rows span everything.
  const basis = covariates.length + terms.length < space.rows.length ? covariates : [];
  return terms.filter((term) => {
    const values = space.centre(valuesOf(term));
    const rest = space.remainder(space.remainder(values, basis), basis);
    if (!(space.inner(rest, rest) > SPANNED * space.inner(values, values))) return false;
    basis.push(...space.orthonormalise([rest]));
    return true;
  });
}

function splitInputs({ stage }: Equation): [endogenous: string[], excluded: string[]] {
  const { given, instruments = [] } = stage;
  return [
    given.filter((name) => !instruments.includes(name)),
    instruments.filter((name) => !given.includes(name)),
  ];
}

function underidentified(equation: Equation, fault: string): RieszError {
  const [endogenous, excluded] = splitInputs(equation);
  return new RieszError(
    'underidentified',
    `In ${termTitle(equation.stage)}, ${listed(endogenous)} cannot be instrumented by ${listed(excluded)}: beyond the covariates, ${fault}. ` +
      'Add an instrument, or take out a regressor or a covariate that repeats the others.',
  );
}

function listTerms(equation: Equation): [regressors: Regressor[], excluded: Regressor[]] {
  const { study, space } = equation;
  const [regressors, given] = splitInputs(equation).map((names) =>
    linearTerms(study.sample.frame, names, space.rows),
  );
  if (regressors.length === 0 || keepIndependent(equation, regressors).length < regressors.length)
    throw underidentified(equation, 'a regressor does not vary, or repeats the others');
  const excluded = given.length > MOST.linear ? given : keepIndependent(equation, given);
  if (excluded.length >= regressors.length) return [regressors, excluded];
  throw underidentified(
    equation,
    `the instruments span ${counted(excluded.length, 'dimension')}, and the regressors ${regressors.length}`,
  );
}

/** Takes the exogenous inputs out of the outcome, the regressors and the instruments. `learns` allows a learned first stage, and calls for an offset. */
export async function solveLinear(equation: Equation, learns: boolean): Promise<Linear> {
  const { stage, space } = equation;
  const [terms, lines] = listTerms(equation);
  const areMany = learns && lines.length > Math.max(MANY, terms.length);
  if (!areMany && lines.length > MOST.linear) {
    throw new RieszError(
      'too-large',
      `Two-stage least squares takes up to ${MOST.linear} instruments, and ${termTitle(stage)} has ${lines.length}, with one for each level of a category. Use the default learner and folds, which learn one first stage from them all.`,
    );
  }
  // Many instruments are taken one by one only for the tables and the test of overidentification.
  const singly: Request[] = areMany
    ? (lines.length > MOST.learned ? [] : lines).map((line) => ({ ...line, learner: 'ridge' }))
    : lines;
  const isBinary =
    lines.length === 1 && distinctValues({ values: equation.valuesOf(lines[0]) }, 2).length === 2;
  const tries = learns && !areMany && !isBinary;
  // This fit only says whether a learned first stage is worth trying.
  const firstStage = (term: Regressor): Request => ({ ...term, isFirstStage: true });
  const fits = await equation.regress([
    ...terms,
    ...singly,
    ...(tries ? terms.map(firstStage) : []),
  ]);
  const [regressors, partialled] = [terms.map(fits.read), singly.map(fits.read)];
  const errors = (term: Regressor): Float64Array => fits.read(firstStage(term)).residuals;
  const learned = areMany
    ? await learnInstruments(equation, terms)
    : tries && (await chooseInstruments(equation, regressors, partialled, errors));

  const slopes = inEachArm(equation, regressors);
  const offset = learns
    ? await guessOffset(equation, slopes, inEachArm(equation, learned || partialled))
    : [];
  const { outcome, balance: inOutcome } = await partialOutcome(equation, slopes, offset);
  // A candidate coefficient leaves the outcome less a multiple of each regressor, so the errors of all count.
  const balance: Linear['balance'] = (own) =>
    inOutcome(terms.reduce((rest, term) => fits.balance(term, rest), own));
  const excluded = areMany ? inOutcome(partialled) : balance(partialled);
  const instruments = learned ? balance(learned) : excluded;
  const system = twoStage(space, slopes, inEachArm(equation, instruments));
  if (system)
    return { outcome, regressors, partialled, excluded, instruments, isBinary, system, balance };
  throw underidentified(
    equation,
    'the instruments are unrelated to a combination of the regressors',
  );
}

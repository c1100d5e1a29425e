import { RieszError } from '@riesz/core';
import { distinctValues, product } from '@riesz/core/columns';
import { exogenousInputs, termTitle, toText } from '@riesz/core/engine';
import { counted, listed } from '@riesz/core/messages';
import { fittedBasis } from '../leverage/basis';
import { combine } from '../score/terms';
import { type Equation, inEachArm, type Request } from './equation';
import { linearTerms, type Partialled, type Term } from './terms';
import { project, twoStage, type TwoStage } from './two-stage';

/** An instrumented regression that is linear in its endogenous inputs. */
export interface Linear {
  readonly outcome: Partialled;
  readonly regressors: readonly Partialled[];
  /** The excluded instruments as they were given. None, if they are too many to take one by one. */
  readonly excluded: readonly Partialled[];
  /** What the regressors are instrumented by: those, or learned first stages. */
  readonly instruments: readonly Partialled[];
  /** There is one instrument, and it has two values. */
  readonly isBinary: boolean;
  readonly system: TwoStage;
  /** Balances further instruments in what was learned of the outcome. */
  balance(instruments: readonly Partialled[]): Partialled[];
}

/** With more instruments than this, two stages fitted to the same rows lean towards least squares. */
const MANY = 10;
/** Each instrument that is taken by itself costs a regression: by choice, and for least squares. */
const MOST = { learned: 100, linear: 500 };
/** A term with less of its variance left is a combination of others. */
const SPANNED = 1e-12;
/** A learned first stage replaces the linear one if its held-out loss is so many standard errors lower, */
const CLEAR = 2;
/** and the instruments then explain so many times as much. */
const GAIN = 1.2;

/** Each term that is no linear combination of the exogenous inputs and the terms before it. */
function keepIndependent({ study, stage, space, valuesOf }: Equation, terms: Term[]): Term[] {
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

function listTerms(equation: Equation): [regressors: Term[], excluded: Term[]] {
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

/** Each regressor's instrument, where its first stage is learned: that fit, less its own mean given the covariates. */
async function learnInstruments(equation: Equation, regressors: Term[]): Promise<Partialled[]> {
  const stages = regressors.map(equation.firstStage);
  const { read } = await equation.regress(stages.flatMap(({ request, fit }) => [request, fit]));
  return stages.map(({ fit }) => read(fit));
}

/** One instrument for each regressor, if a learned first stage is clearly better for any. */
async function chooseInstruments(
  equation: Equation,
  { regressors, excluded }: Pick<Linear, 'regressors' | 'excluded'>,
  learnedErrors: (regressor: Term) => Float64Array,
): Promise<Partialled[] | undefined> {
  const { space } = equation;
  const basis = space.orthonormalise(excluded.map(({ residuals }) => residuals));
  const promising = regressors.filter((regressor) => {
    const errors = [space.remainder(regressor.residuals, basis), learnedErrors(regressor)];
    const [linear, learned] = errors.map((own) => space.inner(own, own));
    const gains = combine(
      [1, -1],
      errors.map((own) => product(own, own)),
    );
    return learned < linear && space.evidence(gains) > CLEAR ** 2;
  });
  if (promising.length === 0) return undefined;
  const candidates = await learnInstruments(equation, promising);
  const chosen = regressors.map((regressor) => {
    const linear = { ...regressor, residuals: project(space, basis, regressor.residuals) };
    const learned = candidates[promising.indexOf(regressor)] as Partialled | undefined;
    const explained = ({ residuals }: Partialled): number =>
      space.inner(residuals, regressor.residuals) ** 2 / space.inner(residuals, residuals) || 0;
    return learned && explained(learned) > GAIN * explained(linear) ? learned : linear;
  });
  return chosen.some((own) => candidates.includes(own)) ? chosen : undefined;
}

/** Takes the exogenous inputs out of the outcome, the regressors and the instruments. `learns` allows a learned first stage. */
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
  const firstStage = (term: Term): Request => ({ ...term, isFirstStage: true });
  const target = { label: toText(stage.of), of: stage.of };
  const fits = await equation.regress([
    target,
    ...terms,
    ...singly,
    ...(tries ? terms.map(firstStage) : []),
  ]);
  const [regressors, partialled] = [terms.map(fits.read), singly.map(fits.read)];
  const errors = (term: Term): Float64Array => fits.read(firstStage(term)).residuals;
  const learned = areMany
    ? await learnInstruments(equation, terms)
    : tries && (await chooseInstruments(equation, { regressors, excluded: partialled }, errors));
  const balance: Linear['balance'] = (own) => fits.balance(target, own);
  const excluded = balance(partialled);
  const instruments = learned ? balance(learned) : excluded;
  const system = twoStage(space, inEachArm(equation, regressors), inEachArm(equation, instruments));
  if (system)
    return {
      outcome: fits.read(target),
      regressors,
      excluded,
      instruments,
      isBinary,
      system,
      balance,
    };
  throw underidentified(
    equation,
    'the instruments are unrelated to a combination of the regressors',
  );
}

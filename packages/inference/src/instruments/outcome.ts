import { apply, number, toText } from '@riesz/core/engine';
import { listDrafts } from '../plan/drafts';
import { combine } from '../score/terms';
import { createEquation, type Equation, type Request } from './equation';
import type { Partialled } from './terms';
import { coordinates, project, twoStage, WEAK } from './two-stage';

/** A regression's target with its exogenous inputs taken out. */
export interface Outcome {
  readonly outcome: Partialled;
  /** Balances instruments in what was learned of it. */
  balance(instruments: readonly Partialled[]): Partialled[];
}

/** The target, less some terms times their coefficients. */
const lessOffset = (
  { stage }: Equation,
  terms: readonly Partialled[],
  offset: readonly number[],
): Request => ({
  label: toText(stage.of),
  of: offset.reduce(
    (rest, coefficient, k) => apply('-', rest, apply('*', number(coefficient), terms[k].of)),
    stage.of,
  ),
});

/** A first guess at the terms' coefficients. Weak instruments would make it wild, so it then leans on least squares. */
export async function guessOffset(
  equation: Equation,
  terms: readonly Partialled[],
  instruments: readonly Partialled[],
): Promise<number[]> {
  const { study, stage, learner, space } = equation;
  const basis = space.orthonormalise(instruments.map(({ residuals }) => residuals));
  const steadied = terms.map(({ residuals, ...term }) => ({
    ...term,
    residuals: combine([1, WEAK / residuals.length], [project(space, basis, residuals), residuals]),
  }));
  const system = twoStage(space, terms, steadied);
  if (!system) return [];
  let offset = terms.map(() => 0);
  for (const settings of listDrafts(study)) {
    const request = { ...lessOffset(equation, terms, offset), learner: settings.learner };
    const { read } = await createEquation({ ...study, settings }, stage, learner).regress([
      request,
    ]);
    const steps = coordinates(space, system.representers, read(request).residuals);
    offset = offset.map((coefficient, k) => coefficient + steps[k]);
  }
  return offset;
}

/** Regresses the target less an offset, and adds back the residuals of that offset's terms. */
export async function partialOutcome(
  equation: Equation,
  terms: readonly Partialled[],
  offset: readonly number[],
): Promise<Outcome> {
  const request = lessOffset(equation, terms, offset);
  const fits = await equation.regress([request]);
  const residuals = combine(
    [1, ...offset],
    [fits.read(request), ...terms].map((own) => own.residuals),
  );
  return {
    outcome: { label: request.label, of: equation.stage.of, residuals },
    balance: (instruments) => fits.balance(request, instruments),
  };
}

import { rounded } from '@riesz/core/messages';
import { joined } from '@riesz/core/words';
import type { Estimate, InstrumentReport, SavedResult } from '@riesz/inference';
import { brief, withCommas } from '../numbers';

/** An Anderson–Rubin set in words. */
export function describeSet({ andersonRubin = [], se }: Estimate): string {
  const show = (end: number): string => withCommas(rounded(end, Math.min(se, Math.abs(end))));
  const pieces = andersonRubin.map(({ lower, upper }) => {
    if (lower === -Infinity) return upper === Infinity ? 'every value' : `up to ${show(upper)}`;
    return upper === Infinity ? `from ${show(lower)} up` : `from ${show(lower)} to ${show(upper)}`;
  });
  return pieces.join(', and ') || 'empty, since the instruments disagree';
}

/** A sentence for each set that the ends of its interval do not describe. */
export const noteSets = (estimates: readonly Estimate[]): string[] =>
  estimates.flatMap((own) => {
    const { name, andersonRubin: pieces, lower, upper, unbounded } = own;
    const isPlain = pieces?.length === 1 && pieces[0].lower === lower && pieces[0].upper === upper;
    if (!pieces || (isPlain && !unbounded)) return [];
    const set = `The Anderson-Rubin set of ${name} is`;
    return unbounded
      ? `${set} unbounded: ${describeSet(own)}.`
      : `${set} ${describeSet(own)}. The interval holds that set and the usual interval.`;
  });

const stateStrength = ({ firstStage, strength }: InstrumentReport): string =>
  `${firstStage === 'learned' ? 'learned ' : ''}first stage has an effective F of ${strength < 1e6 ? strength.toFixed(1) : brief(strength)}`;

export const noteShape = (own: InstrumentReport): string =>
  `Errors are adjusted for small samples. The ${stateStrength(own)}, before that adjustment. The function is ${own.shape} in what is instrumented.`;

/** Sentences for the methods. */
export function describeInstruments({ instruments = [], estimates }: SavedResult): string[] {
  const robust = estimates.filter((own) => own.andersonRubin).map(({ name }) => name);
  return [
    ...instruments.map(
      (own) =>
        `The function ${own.regression} was fitted as ${own.shape} in its endogenous inputs, by two-stage least squares with the covariates partialled out; its ${stateStrength(own)}.`,
    ),
    ...(robust.length > 0
      ? [
          `To allow for weak instruments, the interval and p-value of ${joined(robust, 3)} invert Anderson and Rubin's test of the debiased moments.`,
        ]
      : []),
  ];
}

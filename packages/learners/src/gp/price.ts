import { designEffect } from './clustering';
import type { Component } from './components';
import type { Model } from './likelihood';
import type { Training } from './training';

/** An effect that a search would miss, as a squared z-statistic. */
export const UNDETECTED = 4;
/** In deviance: what a search among directions gains by chance, beyond their coefficients. */
export const DIRECTION = 20;
/** The same for learning a component's size, and the place of a jump. */
const [SIZE, PLACE] = [2, 3];

/**
 * How much better some components fit the rows that chose them than they would fit new ones, in
 * deviance. Each input of a product was picked from all the variables.
 */
export function optimism(
  { variables, derived, clustering }: Pick<Training, 'variables' | 'derived' | 'clustering'>,
  components: readonly Component[],
): number {
  const pick = Math.log(variables.length);
  const prices = components.map(({ kind, terms: [{ shapes }] }) => {
    if (kind === 'fixed') return 0;
    const picks = (kind === 'sparse' ? shapes : []).map(
      ({ factors }) => pick + PLACE * +(factors[0].kind === 'step'),
    );
    return picks.reduce((all, own) => all + own, SIZE) * designEffect(clustering, shapes);
  });
  const used = new Set(
    components.flatMap(({ kind, terms }) =>
      kind === 'sparse' ? terms[0].shapes.map(({ axis }) => axis) : [],
    ),
  );
  const first = variables.length - derived.length;
  for (const { features, coefficients } of derived.filter((_, k) => used.has(first + k))) {
    const squares = Array.from(coefficients, (own) => own * own);
    const small = squares.reduce((all, own) => all + own) / (4 * squares.length);
    prices.push(
      DIRECTION,
      ...features.map(
        (line, f) => (squares[f] > small ? SIZE + pick : 1) * designEffect(clustering, line),
      ),
    );
  }
  return prices.reduce((all, own) => all + own, 0);
}

/** The deviance that a regression can be expected to have on new rows. */
export const predictiveLoss = ({ training, posterior }: Model): number =>
  training.size * Math.log(posterior.noise) +
  posterior.degrees +
  optimism(training, posterior.components);

/** Whether a search cannot close a gap to its rival, even if so many more rounds gain as its last did. */
export const isHopeless = (gap: number, gain: number, rounds: number): boolean =>
  gap > gain * rounds;

import fc from 'fast-check';

const constant = fc.integer({ min: -20, max: 20 }).map((tenths) => `(${tenths / 10})`);

/** The text of smooth formulas in columns x and z, parameters s and t, and regressions f(x, z) and g(x). */
export const smoothFormula = fc.letrec<{
  any: string;
  unary: string;
  binary: string;
  call: string;
}>((tie) => ({
  any: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom('x', 'z', 's', 't', 'f()', 'g()'),
    constant,
    tie('unary'),
    tie('binary'),
    tie('call'),
  ),
  unary: fc
    .tuple(
      fc.constantFrom(
        'exp(logistic(#))',
        'log(2 + (#)^2)',
        'sqrt(1 + (#)^2)',
        '-(#)',
        'abs(logistic(#) - 2)',
        'max(logistic(#), -1)',
        'min(logistic(#), 3)',
      ),
      tie('any'),
    )
    .map(([form, a]) => form.replace('#', a)),
  binary: fc
    .tuple(
      fc.constantFrom(
        '(#) + (#)',
        '(#) - (#)',
        '(#) * (#)',
        '(#) / (1 + logistic(#))',
        '(1 + logistic(#))^logistic(#)',
        'if(x > z, #, #)',
      ),
      tie('any'),
      tie('any'),
    )
    .map(([form, a, b]) => form.replace('#', a).replace('#', b)),
  call: fc.constantFrom(
    'f(x = 1)',
    'f(x = x + 1, z = 0)',
    'g(x = z)',
    'f(z = g())',
    'g(x = f(x = 2)^2)',
    'slope(f, x, 0.1)',
  ),
})).any;

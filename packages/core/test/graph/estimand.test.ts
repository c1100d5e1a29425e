import { col, custom, mean, regression } from '@riesz/core';
import { expect, test } from 'vitest';

const surrogate = {
  regressions: {
    response: { of: 'index()', given: ['x', 'd'], among: "site == 'trial'" },
    index: { of: 'y', given: ['x', 's'], among: "site == 'survey'" },
  },
  means: { effect: { of: 'response(d = 1) - response(d = 0)' } },
};

test('an estimand prints its definition and its estimating equation', () => {
  expect(custom(surrogate).toText()).toBe(`index(x, s) = E[y | x, s, site == 'survey']
response(x, d) = E[index() | x, d, site == 'trial']
effect = E[response(d = 1) - response(d = 0)]

Estimating equation
  effect = E[response(d = 1) - response(d = 0)]
    + E[a[response] * (index() - response()) | site == 'trial']
    + E[a[index] * (y - index()) | site == 'survey']
where, for every test function
  E[a[response] * g() | site == 'trial'] = E[g(d = 1) - g(d = 0)]
  E[a[index] * g() | site == 'survey'] = E[a[response] * g() | site == 'trial']`);
});

test('builders give the graph that text gives', () => {
  const index = regression('y', {
    name: 'index',
    given: ['x', 's'],
    among: col('site').eq('survey'),
  });
  const response = regression(index, {
    name: 'response',
    given: ['x', 'd'],
    among: col('site').eq('trial'),
  });
  const effect = mean(response.at({ d: 1 }).minus(response.at({ d: 0 })));
  expect(custom({ means: { effect } }).graph).toEqual(custom(surrogate).graph);
});

test("users' names stay text in LaTeX", () => {
  const latex = custom({
    means: { 'a_b%': mean(col('\\input{x}$').over(col('w')).log()) },
  }).toLatex();
  expect(latex).toContain(
    String.raw`\text{a\_b\%} &= \mathrm{E}[\operatorname{log}(\frac{\text{\textbackslash{}input\{x\}\$}}{\text{w}})]`,
  );
});

const f = { of: 'y', given: ['x'] };
const means = { m: { of: 'f()' } };

test.each([
  ['a cycle', { regressions: { f: { of: 'g()' }, g: { of: 'f()' } }, means }, 'cycle', /f → g → f/],
  ['a cycle that nothing uses', { regressions: { f, g: { of: 'g()' } }, means }, 'cycle', /g → g/],
  [
    'a cycle of derived estimates',
    { regressions: { f }, means, derived: { a: 'b', b: 'a + m' } },
    'cycle',
    /a → b → a/,
  ],
  [
    'setting what is not conditioned on',
    { regressions: { f }, means: { m: { of: 'f(d = 1)' } } },
    'not-conditioned',
    /"d", which it does not condition on/,
  ],
  [
    'an unknown regression',
    { regressions: { index: f }, means: { m: { of: 'indx()' } } },
    'unknown-regression',
    /Did you mean "index"/,
  ],
  [
    'an unknown key',
    { regressions: { f: { of: 'y', givn: [] } }, means },
    'unknown-key',
    /"regressions.f.givn". Did you mean "given"/,
  ],
  [
    'a threshold on a regression',
    { regressions: { f }, means: { m: { of: 'f() > 0' } } },
    'not-differentiable',
    /no derivative/,
  ],
  [
    'a parameter in a target',
    { regressions: { f: { of: 'y - t' } }, parameters: { t: 0 }, moments: [{ of: 'f()' }] },
    'invalid-formula',
    /parameter "t"/,
  ],
  [
    'too few moments',
    { parameters: { s: 0, t: 0 }, moments: [{ of: 'y - s - t' }] },
    'unidentified',
    /1 moment for 2 parameters/,
  ],
  [
    'no instrument',
    { regressions: { f: { of: 'y', given: ['x', 'p'], instruments: ['x'] } }, means },
    'underidentified',
    /"p"/,
  ],
  [
    'one known representer for two means',
    { regressions: { f: { ...f, representer: 1 } }, means: { ...means, k: { of: '2 * f()' } } },
    'invalid-option',
    /each need their own/,
  ],
  ['nothing to estimate', { regressions: { f } }, 'invalid-option', /nothing to estimate/],
  [
    'a chain past the limit',
    {
      regressions: Object.fromEntries(
        Array.from({ length: 5000 }, (_, i) => [`f${i || ''}`, { of: `f${i + 1}()` }]),
      ),
      means,
    },
    'too-large',
    /nested 200 deep/,
  ],
])('%s has its own error', (_, definition, code, message) => {
  expect(() => custom(definition)).toThrow(
    expect.objectContaining({ code, message: expect.stringMatching(message) }),
  );
});

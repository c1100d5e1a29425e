import { designNamed, designs, generateFrom } from '@riesz/simulate';
import { checkStudy } from '@riesz/study';
import { expect, test } from 'vitest';

test('no two designs share a name', () => {
  expect(new Set(designs.map(({ name }) => name)).size).toBe(designs.length);
});

test.each(designs)('$name has a valid JSON study, and data that its seed decides', (design) => {
  expect(checkStudy(JSON.parse(JSON.stringify(design.study)))).toEqual(design.study);
  expect(design.generate(30, 1)).toEqual(design.generate(30, 1));
  expect(design.generate(30, 1)).not.toEqual(design.generate(30, 2));
});

test('a misspelt design gets the nearest name', () => {
  expect(() => designNamed('nonlinaer')).toThrow('Did you mean "nonlinear"?');
  expect(() => designNamed('__proto__')).toThrow(
    expect.objectContaining({ code: 'unknown-design' }),
  );
});

test('an address gives the size and the seed', () => {
  expect(generateFrom('design:linear?n=40&seed=7')).toEqual(designNamed('linear').generate(40, 7));
  expect(generateFrom('design:linear')).toEqual(designNamed('linear').generate(2000, 1));
});

test.each([
  ['linear', 'invalid-option'],
  ['design:linear?n=many', 'invalid-option'],
  ['design:linear?n=1.5', 'invalid-option'],
  ['design:linear?seed=', 'invalid-option'],
  ['design:linear?rows=5', 'unknown-key'],
])('the address %s is refused', (address, code) => {
  expect(() => generateFrom(address)).toThrow(expect.objectContaining({ code }));
});

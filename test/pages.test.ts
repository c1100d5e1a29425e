import { expect, test } from 'vitest';
import { pages } from './pages';

// A contributor works in the clone, which has every package.
const forUsers = pages.filter(({ name }) => name !== 'CONTRIBUTING.md');

test('a page imports only `riesz`, or packages that its own `npm install` names', () => {
  const unnamed = forUsers.flatMap(({ name, text }) => {
    const installed = text.match(/npm install [^\n`]*/g)?.flatMap((line) => line.split(' ')) ?? [];
    return [...text.matchAll(/ from '(@riesz\/[\w-]+)/g)]
      .filter(([, imported]) => !installed.includes(imported))
      .map(([, imported]) => `${name} imports ${imported}`);
  });
  expect(unnamed).toEqual([]);
});

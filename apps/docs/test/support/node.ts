import { main } from '@riesz/cli';
import type { SavedResult } from '@riesz/inference';
import { expect } from 'vitest';

/** What `riesz run` gives for a study file. */
export async function runInNode(path: string, ...flags: string[]): Promise<SavedResult> {
  let [out, errors] = ['', ''];
  const code = await main(['run', path, '--json', '--threads', '1', ...flags], {
    out: (text) => (out += text),
    error: (text) => (errors += text),
    interactive: false,
  });
  expect(code, errors).toBe(0);
  return JSON.parse(out);
}

/** Engines may round exp and log differently in the last bit, so agreement is not to the bit. */
const SHARE_OF_SE = 1e-6;

export function expectAgreement(browser: SavedResult, node: SavedResult) {
  const outline = ({ n, estimates, warnings }: SavedResult) => ({
    n,
    estimates: estimates.map(({ name }) => name),
    warnings: warnings.map(({ code }) => code),
  });
  expect(outline(browser)).toEqual(outline(node));
  node.estimates.forEach(({ name, estimate, se }, at) => {
    const other = browser.estimates[at];
    expect(Math.abs(other.estimate - estimate), name).toBeLessThanOrEqual(SHARE_OF_SE * se);
    expect(Math.abs(other.se - se), `${name}, its error`).toBeLessThanOrEqual(SHARE_OF_SE * se);
  });
}

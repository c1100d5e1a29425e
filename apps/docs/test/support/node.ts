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

/** Engines round exp and log differently in the last bit, so two runs agree only this closely. */
export const ROUNDING = 1e-6;
/** Now and then that last bit tips a close choice inside a learner. */
export const TIPPED = 0.2;

/** The largest difference in an estimate or its error, in standard errors. All else must be equal. */
export function gapBetween(browser: SavedResult, node: SavedResult) {
  const outline = ({ n, settings, estimates, warnings }: SavedResult) => ({
    n,
    settings,
    estimates: estimates.map(({ name }) => name),
    warnings: warnings.map(({ code }) => code),
  });
  expect(outline(browser)).toEqual(outline(node));
  const gaps = node.estimates.flatMap(({ estimate, se }, at) =>
    [browser.estimates[at].estimate - estimate, browser.estimates[at].se - se].map((gap) =>
      gap === 0 ? 0 : Math.abs(gap) / se,
    ),
  );
  return Math.max(...gaps);
}

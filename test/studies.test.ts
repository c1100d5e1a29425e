import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readTableFile } from '@riesz/io/node';
import { generateFrom } from '@riesz/simulate';
import { models, parseStudy, readOptionsOf, runStudy } from '@riesz/study';
import { expect, test } from 'vitest';
import { root } from '../tooling/packages';

const folder = join(root, 'examples', 'studies');
const files = readdirSync(folder).map((name) => ({
  name,
  study: parseStudy(readFileSync(join(folder, name))),
}));

test('every model has a study file', () => {
  expect(new Set(files.map(({ study }) => study.model))).toEqual(new Set(models.keys()));
});

test.for(files)('$name runs', async ({ study }, { skip }) => {
  const generated = study.data.startsWith('design:');
  skip(!generated && !process.env.RIESZ_DATA, 'RIESZ_DATA is not set');
  const data = generated
    ? generateFrom(study.data)
    : (await readTableFile(join(process.env.RIESZ_DATA!, study.data), readOptionsOf(study))).frame;
  const { estimates } = await runStudy(study, data);
  expect(estimates.length).toBeGreaterThan(0);
  for (const { estimate, lower, upper } of estimates) {
    expect(lower).toBeLessThanOrEqual(estimate);
    expect(upper).toBeGreaterThanOrEqual(estimate);
  }
});

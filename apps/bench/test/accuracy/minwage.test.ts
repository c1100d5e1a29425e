import { join } from 'node:path';
import { readTableFile } from '@riesz/io/node';
import { expect, test } from 'vitest';
import { authors } from '../../src/accuracy/minwage/authors';
import { fits } from '../../src/accuracy/minwage/fits';

const folder = process.env.RIESZ_DATA;

test.skipIf(!folder)(
  "static least squares on the minimum wage gives the authors' figures",
  async () => {
    const { frame } = await readTableFile(join(folder!, 'minwage.csv'));
    const fit = fits.find(({ model, method }) => model === 'static' && method === 'least-squares')!;
    const answers = await fit.run(frame);
    authors['static least-squares'].forEach(([estimate, se], year) => {
      expect(answers[year].estimate).toBeCloseTo(estimate, 4);
      expect(answers[year].se).toBeCloseTo(se, 3);
    });
  },
);

import { expect, test } from 'vitest';
import { draw, toCsv } from '../../src/speed/data';
import { page } from '../../src/speed/page';
import { installationOf } from '../../src/speed/processes';
import { runTrial } from '../../src/speed/trial';

test('a peer reads exactly the numbers that we fit', () => {
  const table = draw({ kind: 'linear', rows: 50, noise: 2 });
  const [header, ...lines] = toCsv(table).trimEnd().split('\n');
  header.split(',').forEach((name, k) => {
    expect(lines.map((line) => Number(line.split(',')[k]))).toEqual([...table[name]]);
  });
});

test('a learner is timed on the training rows and tested on the others', async () => {
  const data = { kind: 'sparse', rows: 3100, inputs: 50 } as const;
  const { answer } = await runTrial({ data, training: 100, learner: 'ols', runs: 1 });
  // With n rows and p terms, least squares has an error of about √(n / (n − p)) on new rows.
  expect(answer).toBeGreaterThan(1.2);
  expect(answer).toBeLessThan(1.7);
});

test("the panel's study recovers its effect of 1", async () => {
  const data = { kind: 'panel', units: 1000, periods: 4 } as const;
  const { answer } = await runTrial({ data, learner: 'ols', runs: 1 });
  expect(Math.abs(answer - 1)).toBeLessThan(0.25);
});

test('a peer whose library is missing has no installation', () => {
  const peer = { libraries: ['no_such_library'], script: '', runs: 1, args: [] };
  expect(installationOf({ ...peer, language: 'Python' })).toBeUndefined();
});

test('the page lists slight speed-ups as weak, names no target, and dates old figures', () => {
  const entry = (job: string, ratio: number, date: string) => ({
    lines: [
      {
        section: 'peers' as const,
        cells: [job, '1 s', 'a peer', '1 s', '1 / 1', `${ratio}×`],
        speedUp: { label: `${job} & co`, ratio },
        target: { goal: '99×', met: false },
      },
    ],
    date,
    machine: 'an abacus',
  });
  const { text, plot } = page(['a', 'b', 'c', 'd'], {
    a: entry('swift', 8, '2020-01-01'),
    b: entry('slow', 0.5, '2020-01-02'),
    c: entry('level', 1.2, '2020-01-02'),
  });
  expect(text).toContain('- slow: Riesz is slower than the peer, at 0.5× the speed.');
  expect(text).toContain('- level: Riesz is only 1.2× as fast as the peer.');
  expect(text).not.toMatch(/- swift|99×|target|missed/i);
  expect(text).toContain('`b`, `c`: 2020-01-02');
  expect(plot).toContain('swift &#38; co');
});

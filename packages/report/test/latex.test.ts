import { generateFrom } from '@riesz/simulate';
import { runStudy } from '@riesz/study';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { formatTable } from '../src';
import { tableParts } from '../src/text';
import { awkward, fitted, saved, varied } from './results';

const hasLatex = spawnSync('pdflatex', ['--version']).status === 0;

/** What pdflatex prints for a document that holds some tables, and whether it succeeded. */
function compile(tables: readonly string[]): { status: number | null; stdout: string } {
  const cwd = mkdtempSync(join(tmpdir(), 'riesz-latex-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const preamble = String.raw`\documentclass{article}\usepackage{longtable}\begin{document}`;
  const pages = tables.join('\n\\clearpage\n');
  writeFileSync(join(cwd, 'tables.tex'), `${preamble}\n${pages}\\end{document}\n`);
  const flags = ['-interaction=nonstopmode', '-halt-on-error', '-draftmode', 'tables.tex'];
  return spawnSync('pdflatex', flags, { cwd, encoding: 'utf8' });
}

test.skipIf(!hasLatex && !process.env.CI)('every kind of table compiles', async () => {
  const [result, learned] = [await fitted(), await varied()];
  const several = await runStudy(
    {
      model: 'effect',
      columns: { high: 'y > 1' },
      outcomes: ['high'],
      treatment: 'd',
      learner: 'ols',
      specifications: { short: { covariates: ['x_1'] }, long: { covariates: ['x_*'] } },
    },
    generateFrom('design:effect?n=200'),
  );
  const owners = {
    heterogeneity: learned,
    characteristics: learned,
    ...Object.fromEntries(
      ['scorecard', 'specifications', 'balance', 'e-values'].map((part) => [part, several]),
    ),
  };
  const extreme = saved([...awkward, 'é ß – ≥ ± × µ α Δ χ² €', 'tiny']);
  for (const own of extreme.estimates) Object.assign(own, { se: 1e-12, upper: 1e300 });
  const open = { lower: -Infinity, upper: Infinity };
  const andersonRubin = [
    { ...open, upper: -3 },
    { ...open, lower: -2 },
  ];
  Object.assign(extreme.estimates[1], { ...open, andersonRubin, unbounded: true, inverted: true });
  const tables = [
    ...tableParts.map((part) => formatTable(owners[part] ?? result, 'latex', { part })),
    formatTable(extreme, 'latex'),
    formatTable(saved(Array.from({ length: 60 }, (_, i) => `a${i}`)), 'latex'),
  ];
  // Other scripts need another engine, as the manual says.
  const { status, stdout } = compile(tables.map((table) => table.replaceAll('日本', '')));
  expect(status, stdout).toBe(0);
});

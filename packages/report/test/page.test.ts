import { loadResult } from '@riesz/inference';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { plotsOf, reportHtml } from '../src';
import { htmlTags, textsOf, xmlTags } from './parse';
import { awkward, fitted, saved } from './results';

const result = await fitted();
const tags = htmlTags(reportHtml(result));

test('a loaded result renders the same bytes', () => {
  const loaded = loadResult(JSON.stringify(result));
  expect(reportHtml(loaded)).toBe(reportHtml(result));
  expect(plotsOf(loaded)).toEqual(plotsOf(result));
});

test('the page runs nothing and fetches nothing', () => {
  expect(tags.filter(({ name }) => /^(script|link|img|image|iframe|object)$/.test(name))).toEqual(
    [],
  );
  const links = tags.flatMap(({ attributes }) => attributes.href ?? attributes.src ?? []);
  expect(links).toEqual(tags.flatMap(({ attributes: { id } }) => (id ? `#${id}` : [])));
  expect(textsOf(tags, 'style').join('')).not.toMatch(/url\(|@import/);
});

test('a section appears when the result has something for it', () => {
  const always = ['Estimates', 'Assumptions', 'Methods', 'Estimand', 'Reproduction'];
  expect(textsOf(htmlTags(reportHtml(saved(['a']))), 'h2')).toEqual(always);
  expect(textsOf(tags, 'h2')).toEqual(
    expect.arrayContaining([...always, 'Groups', 'Projections', 'Diagnostics', 'Sensitivity']),
  );
});

test('awkward names stay text in tables and in mathematics', () => {
  expect(textsOf(tags, 'td')).toEqual(
    expect.arrayContaining(awkward.map((label) => `${awkward[2]}[group=${label}]`)),
  );
  expect(textsOf(tags, 'mi')).toEqual(expect.arrayContaining([0, 1, 2, 4].map((i) => awkward[i])));
  expect(textsOf(tags, 'pre')).toEqual([]);
});

test('no text adds an element to the page or breaks a plot', () => {
  const named = (text: string) =>
    saved([text, 'other'], {
      study: { title: `x${text}` },
      warnings: [{ code: text, message: text }],
      dropped: [{ reason: text, count: 1 }],
      tables: [{ title: text, columns: [text], rows: [[text]] }],
      curves: [{ kind: 'risk', label: text, points: [{ at: 1, estimate: text }] }],
    });
  // A long name takes more lines of text.
  const shape = (text: string) =>
    htmlTags(reportHtml(named(text)))
      .map(({ name }) => name)
      .filter((name) => name !== 'text');
  const plain = shape('a=b');
  const piece = fc.constantFrom(
    ...awkward,
    '</title>',
    '</style>',
    '<!--',
    '\0',
    '\x1b',
    '\ud800',
    '\uffff',
    '\n',
  );
  fc.assert(
    fc.property(fc.string({ unit: piece, minLength: 1, maxLength: 4 }), (text) => {
      expect(shape(`${text}=b`)).toEqual(plain);
      for (const { svg } of plotsOf(named(text)))
        expect(textsOf(xmlTags(svg), 'script')).toEqual([]);
    }),
    { seed: 1, numRuns: 30 },
  );
});

test('the study on the page parses back to the study', () => {
  const study = {
    title: 'T',
    covariates: [...awkward, 'a,\n [\n b\n ]'],
    waves: [['a'], [], { b: [1, 2] }],
  };
  const page = htmlTags(reportHtml(saved(['a'], { study })));
  expect(JSON.parse(textsOf(page, 'pre')[0])).toEqual(study);
  expect(textsOf(page, 'h1')).toEqual(['T']);
  expect(textsOf(page, 'dd')).toEqual(expect.arrayContaining(['riesz 1.2.3', '77']));
});

test("a data URL's login is left off the page", () => {
  const html = reportHtml(saved(['a'], { study: { data: 'https://me:secret@example.org/a.csv' } }));
  expect(html).toContain('https://***@example.org/a.csv');
  expect(html).not.toContain('secret');
});

test('years in a table of counts get no thousands separator', () => {
  const tables = [{ title: 'Cells', columns: ['cohort'], rows: [[2004]] }];
  expect(textsOf(htmlTags(reportHtml(saved(['a'], { tables }))), 'td')).toContain('2004');
});

test('each of 400 estimates has a row and a place in a plot', () => {
  const names = Array.from({ length: 400 }, (_, i) => `cell ${i}`);
  const page = htmlTags(reportHtml(saved(names)));
  for (const tag of ['td', 'text'])
    expect(textsOf(page, tag)).toEqual(expect.arrayContaining(names));
});

test('notation that cannot be set is shown as it was saved', () => {
  const latex = { definitions: ['\\unheardof{<b>}'], equations: [] };
  const page = htmlTags(reportHtml(saved(['a'], { estimand: { text: '', graph: [], latex } })));
  expect(textsOf(page, 'pre')).toEqual(latex.definitions);
});

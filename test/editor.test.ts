import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { learnerNames } from '../packages/core/src/learning/names';
import { learnerFrom } from '../packages/learners/src';
import { root } from '../tooling/packages';

/** A user's program. `§` marks where completions are asked for, and `// struck` a line to strike out. */
const program = `
import { custom, type Estimand, type EstimandDefinition, type Mean, mean, type Model } from '@riesz/core';
import { type Regression, regression } from '@riesz/core';
import { estimate, type Result } from '@riesz/inference';
declare const [text, model, means, written]: [string, Model, Record<string, Mean>, EstimandDefinition];

let fit = regression('y', { given: ['age', 'dose'] });
fit.at({ §dose: 1 }).at({ [text]: 0 }).slope(text);
fit.at({ does: 1 }); // struck
fit.slope('does'); // struck
regression('y', { given: ['x*'] }).at({ x1: 1 });
regression('y', { given: [text, 'dose'] }).at({ other: 1 });
const estimand = custom({ means: { gain: mean(fit) }, derived: { twice: '2 * gain' } });
let result = await estimate(estimand, [], { learner: '§', derived: { half: 'gain / 2' } });
result.get('§gain'), result.get('half'), result.get('gain[sex=f]'), result.get(text);
result.get('gian'); // struck
(await estimate({ gain: mean(fit) }, [])).influence('loss'); // struck
for (const any of [await estimate(model, []), await estimate(means, []), await estimate(custom(written), [])]) any.get('a');
result.warnings.some(({ code }) => code === '§');

// Names never make two of these incompatible.
fit = regression('y', { given: ['other'] });
result = await estimate({ other: mean(fit) }, [], { learner: text });
let another = custom({ means: { other: mean(fit) } });
another = estimand;
const wide: [Regression, Estimand, Result] = [fit, estimand, result];
[fit, another, result] = wide;
result.warnings.push({ code: 'mine', message: ['a'].map(result.get, result).join() });
`;

test('editors complete names and strike out wrong ones, and every name still compiles', () => {
  const [file, source] = [
    join(root, 'packages/study/src/user.ts').replaceAll('\\', '/'),
    program.replaceAll('§', ''),
  ];
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({ ...options, types: [], noUnusedLocals: false }),
    getScriptFileNames: () => [file],
    getScriptVersion: () => '1',
    getScriptSnapshot: (name) =>
      ts.ScriptSnapshot.fromString(name === file ? source : (ts.sys.readFile(name) ?? '')),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  expect(
    service
      .getSemanticDiagnostics(file)
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' ')),
  ).toEqual([]);

  const lines = source.split('\n');
  const struck = service
    .getSuggestionDiagnostics(file)
    .filter(({ reportsDeprecated }) => reportsDeprecated);
  expect(struck.map(({ start }) => lines[source.slice(0, start).split('\n').length - 1])).toEqual(
    lines.filter((line) => line.endsWith('// struck')),
  );

  const offered = [...program.matchAll(/§/g)].map(({ index }, before) =>
    service.getCompletionsAtPosition(file, index - before, {})?.entries.map(({ name }) => name),
  );
  const expected = [['age'], ['lasso', 'tfjs'], ['gain', 'twice', 'half'], ['merged-labels']];
  expect(offered).toEqual(expected.map((names) => expect.arrayContaining(names)));
});

test('the learners that editors offer are those that a study can name', () => {
  let message = '';
  try {
    learnerFrom('no such learner', {
      tfjs: () => expect.unreachable(),
      'ml-random-forest': () => expect.unreachable(),
    });
  } catch (error) {
    message = (error as Error).message;
  }
  const named = [...message.split('The learners are')[1].matchAll(/"(.+?)"/g)].map(
    ([, name]) => name,
  );
  expect(named.sort()).toEqual([...learnerNames].sort());
});

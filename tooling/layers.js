import { noCircles } from './circles.js';

const models = ['choice', 'did', 'effect', 'iv', 'mediation', 'sequence', 'surrogate'];
const adapters = ['bullmq', 'ml-random-forest', 'tfjs'];

/** The packages from the bottom up. One may import from the rows before its own. */
const rows = [
  ['core'],
  ['learners', 'workers'],
  ['regression'],
  ['inference'],
  models,
  adapters,
  ['io', 'report'],
  ['study'],
  ['simulate'],
  ['cli'],
];

/** These stand alone, so that a user can take one without the rest. */
const onCoreAlone = new Set([...models, 'io']);

/** The features of `inference`, which stand above its steps and side by side. */
const features =
  '(diagnostics|groups|heterogeneity|projection|sensitivity|surrogacy|table-one|targeting)';

/**
 * @param {string} name
 * @param {{ regex: string, message: string }[]} more
 */
function ruleFor(name, ...more) {
  const row = rows.findIndex((names) => names.includes(name));
  const below = onCoreAlone.has(name) ? ['core'] : rows.slice(0, row).flat();
  const forbidden = `^(riesz$|@riesz.(?!(${below.join('|')})($|[^a-z-])))`;
  const message = `Imports point down: "${name}" may import ${below.join(', ') || 'no other package'}.`;
  const byPath = {
    regex: '^\\.\\./.*\\b(src|dist)/',
    message: 'Import another package by its name.',
  };
  return {
    files: [`packages/{,adapters/,models/}${name}/src/**/*.ts`],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: forbidden, message }, byPath, ...more] },
      ],
      'no-restricted-syntax': [
        'error',
        { selector: `ImportExpression[source.value=/${forbidden}/]`, message },
      ],
    },
  };
}

/** ESLint settings that enforce the direction of imports, between packages and inside each. */
export const layerRules = [
  ...rows.flat().map((name) => ruleFor(name)),
  {
    ...ruleFor('inference', {
      regex: `^\\.\\./${features}/`,
      message: 'No step or feature imports a feature. Move what they share into a step.',
    }),
    files: ['packages/inference/src/*/**/*.ts'],
    ignores: ['packages/inference/src/{imputations,result}/**'],
  },
  {
    files: ['**/src/**/*.{ts,tsx}'],
    plugins: { layers: { rules: { 'no-circles': noCircles } } },
    rules: { 'layers/no-circles': 'error' },
  },
];

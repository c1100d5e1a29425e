import js from '@eslint/js';
import globals from 'globals';
import ts from 'typescript-eslint';
import { layerRules } from './tooling/layers.js';

export default ts.config(
  { ignores: ['**/dist', '**/.turbo', '**/.cache', '**/.vitepress/cache'] },
  js.configs.recommended,
  ts.configs.strict,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['**/src/**/*.{ts,tsx}', 'tooling/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/consistent-type-imports': ['error', { disallowTypeAnnotations: false }],
    },
  },
  layerRules,
  { files: ['**/test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
);

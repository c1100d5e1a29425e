import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import type { Plugin } from 'esbuild';
import ts from 'typescript';

/** The source with each top-level constant's value marked as free of side effects. */
function markPure(path: string): string {
  const text = readFileSync(path, 'utf8');
  const values = ts
    .createSourceFile(path, text, ts.ScriptTarget.Latest, true)
    .statements.filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) => declarationList.declarations)
    .flatMap(({ initializer }) => initializer ?? [])
    .filter((value) => ts.isCallExpression(value) || ts.isObjectLiteralExpression(value));
  return values.reduceRight(
    (marked, value) =>
      `${marked.slice(0, value.getStart())}/* @__PURE__ */ (() => (${value.getText()}))()${marked.slice(value.end)}`,
    text,
  );
}

/**
 * Lets a user's bundler drop what a program does not reach. A package's modules are joined into one
 * file, where `sideEffects: false` no longer tells their constants apart. And ml-matrix is taken from
 * its sources, since its own entry is one block of CommonJS. Only `symmetricEigen` reaches its eigen
 * solver, so the branch for other matrices is left out.
 */
export const shaking: Plugin = {
  name: 'shaking',
  setup(build) {
    const sources = resolve('src');
    build.onLoad({ filter: /\.ts$/ }, ({ path }) =>
      path.startsWith(sources) && !/(bin|-worker)\.ts$/.test(path)
        ? { contents: markPure(path), loader: 'ts' }
        : undefined,
    );
    build.onLoad({ filter: /ml-matrix.src.dc.evd\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace('if (isSymmetric) {', 'if (true) {'),
    }));
    build.onResolve({ filter: /^ml-matrix$/ }, ({ importer }) => ({
      path: join(dirname(createRequire(importer).resolve('ml-matrix')), 'src/index.js'),
      sideEffects: false,
    }));
  },
};

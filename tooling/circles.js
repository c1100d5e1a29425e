import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';

/** A relative module name after `from` or `import`, whether it brings types or values. */
const RELATIVE_IMPORT = /\b(?:from|import)\s*\(?'(\.[^']*)'/g;

/**
 * The folder or top-level file of `src` that a module belongs to.
 * @param {string} src
 * @param {string} path
 */
function findPart(src, path) {
  const [first, ...rest] = relative(src, path).split(sep);
  return rest.length > 0 ? `${first}/` : first.replace(/\.tsx?$/, '');
}

/**
 * For each part of a package, the other parts that it imports.
 * @param {string} src
 */
function readImports(src) {
  /** @type {Map<string, Set<string>>} */
  const imports = new Map();
  for (const name of readdirSync(src, { recursive: true, encoding: 'utf8' })) {
    if (!/\.tsx?$/.test(name)) continue;
    const file = join(src, name);
    const part = findPart(src, file);
    const targets = imports.get(part) ?? new Set();
    for (const [, module] of readFileSync(file, 'utf8').matchAll(RELATIVE_IMPORT)) {
      targets.add(findImported(src, file, module));
    }
    imports.set(part, targets);
  }
  return imports;
}

/**
 * @param {string} src
 * @param {string} file
 * @param {string} module
 */
function findImported(src, file, module) {
  const path = join(dirname(file), module);
  const index = join(path, 'index.ts');
  return findPart(src, existsSync(index) ? index : path);
}

/**
 * A shortest chain of imports from one part to another, if there is one.
 * @param {Map<string, Set<string>>} imports
 * @param {string} from
 * @param {string} to
 */
function findChain(imports, from, to) {
  const chains = new Map([[from, [from]]]);
  for (const [part, chain] of chains) {
    for (const next of imports.get(part) ?? []) {
      if (!chains.has(next)) chains.set(next, [...chain, next]);
    }
  }
  return chains.get(to);
}

/** Each package is read once in a run, and again in an editor that has been open for a while. */
const FRESH_MILLISECONDS = 10_000;
/** @type {Map<string, { time: number, imports: Map<string, Set<string>> }>} */
const packages = new Map();

/** @param {string} src */
function cachedImports(src) {
  const known = packages.get(src);
  if (known && Date.now() - known.time < FRESH_MILLISECONDS) return known.imports;
  const imports = readImports(src);
  packages.set(src, { time: Date.now(), imports });
  return imports;
}

/**
 * Refuses an import that closes a circle among the folders and top-level files of a package.
 * @type {import('eslint').Rule.RuleModule}
 */
export const noCircles = {
  create({ filename, sourceCode, report }) {
    const src = filename.slice(0, filename.lastIndexOf(`${sep}src${sep}`) + '/src'.length);
    const own = findPart(src, filename);
    return {
      Program() {
        for (const { 1: module, index } of sourceCode.text.matchAll(RELATIVE_IMPORT)) {
          const target = findImported(src, filename, module);
          const back = target !== own && findChain(cachedImports(src), target, own);
          if (!back) continue;
          report({
            loc: sourceCode.getLocFromIndex(index),
            message: `This import closes a circle: ${[own, ...back].join(' → ')}. Move what they share below both.`,
          });
        }
      },
    };
  },
};

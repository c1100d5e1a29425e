// Compiles the kernels into src/simd/binaries.ts. With --check, fails if that file is stale.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';

const baseDir = fileURLToPath(new URL('.', import.meta.url));
const target = new URL('../src/simd/binaries.ts', import.meta.url);
const flags = '-O3 --converge --noAssert --runtime stub --enable simd --importMemory'.split(' ');

async function compile(name) {
  let binary;
  const { error, stderr } = await asc.main(
    [`${name}.ts`, '--baseDir', baseDir, '--outFile', 'kernel.wasm', ...flags],
    { writeFile: (_, contents) => void (binary = contents) },
  );
  if (error) throw new Error(stderr.toString());
  // Hexadecimal digits compress better than base64, whose letters straddle the bytes.
  return `export const ${name}Binary =\n  '${Buffer.from(binary).toString('hex')}';\n`;
}

const source = [
  '// Generated from the assembly folder by `npm run kernel`. Do not edit.\n',
  await compile('gram'),
  await compile('dense'),
  await compile('trees'),
  await compile('columns'),
  await compile('triangular'),
].join('\n');

if (!process.argv.includes('--check')) {
  writeFileSync(target, source);
} else if (readFileSync(target, 'utf8').replaceAll('\r\n', '\n') !== source) {
  console.error('src/simd/binaries.ts is stale. Run `npm run kernel` in packages/learners.');
  process.exitCode = 1;
}

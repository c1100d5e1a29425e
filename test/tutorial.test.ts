import { execFile } from 'node:child_process';
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { root } from '../tooling/packages';

const { RIESZ_DATA } = process.env;
const page = readFileSync(join(root, 'docs/tutorials/cohort.md'), 'utf8');
const blocks = (language) =>
  [...page.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\`$`, 'gms'))].map(
    ([, code]) => code,
  );

// The clients' checks run the tutorials for Python and R.
test.skipIf(!RIESZ_DATA)(
  'the cohort study prints what it says, and ends in its files',
  async () => {
    const cwd = mkdtempSync(join(tmpdir(), 'riesz-'));
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    copyFileSync(join(RIESZ_DATA, 'nhefs.csv'), join(cwd, 'nhefs.csv'));
    writeFileSync(join(cwd, 'study.json'), blocks('json')[0]);
    const script = blocks('sh')
      .filter((code) => !code.startsWith('curl'))
      .join('')
      .replaceAll('npx riesz', 'node "$0"');
    const { stdout } = await promisify(execFile)('sh', ['-ec', script, join(root, 'dist/bin.js')], {
      cwd,
    });

    for (const printed of blocks('text')) expect(stdout).toContain(printed);
    const read = (name) => readFileSync(join(cwd, name), 'utf8');
    expect(JSON.parse(read('main.json')).estimates).toContainEqual(
      expect.objectContaining({ name: 'ratio', eValue: expect.objectContaining({ interval: 1 }) }),
    );
    expect(read('table-1.tex')).toMatch(/smokeyrs &/);
    expect(read('table-2.tex')).toMatch(/Linear.*Learned.*ratio &/s);
    expect(read('figures/groups.svg')).toMatch(/sex.*older/s);
    expect(read('figures/balance.svg')).toContain('smokeyrs');
    expect(read('supplement.html')).toContain('E-value');
  },
);

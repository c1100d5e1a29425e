import { readFileSync } from 'node:fs';
import { commonRules } from '@riesz/study';
import { expect, test } from 'vitest';
import { main } from '../src/main';

async function help(...command) {
  let text = '';
  await main([...command, '--help'], {
    out: (part) => (text += part),
    error() {},
    interactive: false,
  });
  return text.trimEnd();
}

const page = (name) => new URL(`../../../docs/reference/${name}.md`, import.meta.url);

test('the reference holds the help of every command', async () => {
  const commands = [...(await help()).matchAll(/^ {2}(?!riesz|help)(\w+)/gm)].map(
    ([, name]) => name,
  );
  const shared = (await help('run'))
    .split('\n\n')
    .filter((group) => /^(Settings|Running|Output):/.test(group));
  const sections = [];
  for (const name of commands) {
    const groups = (await help(name)).split('\n\n');
    const own = groups.filter(
      (group) => name === 'run' || !shared.some((other) => same(group, other)),
    );
    sections.push(`### riesz ${name}\n\n\`\`\`text\n${own.join('\n\n')}\n\`\`\`\n`);
  }
  const [introduction] = readFileSync(page('cli'), 'utf8').split('### ');
  expect(commands).toContain('did');
  await expect(introduction + sections.join('\n')).toMatchFileSnapshot(
    '../../../docs/reference/cli.md',
  );
});

const same = (a, b) => a.replace(/\s+/g, ' ') === b.replace(/\s+/g, ' ');

test('the reference names every key that all studies share', () => {
  const text = readFileSync(page('study'), 'utf8');
  expect(Object.keys(commonRules).filter((key) => !text.includes(`\`${key}\``))).toEqual([]);
});

import { formatTable, narrate } from '@riesz/report';
import { dataSources, writeCommand } from '../data/sources';
import { readResult, readStudy, readStudyText } from './results';

const fenced = (language: string, code: string): string =>
  `\`\`\`${language}\n${code.trim()}\n\`\`\``;

function describeSource(data: string): string[] {
  const source = dataSources.get(data);
  if (!source) return [];
  const { credit, repository, licence } = source;
  const origin = `Data from ${credit}, published in [${repository}](https://github.com/${repository}) (${licence}).`;
  if ('file' in source) return [origin];
  const { language, code } = source.script;
  return [`${origin} Export it with ${language}:`, fenced(language.toLowerCase(), code)];
}

/** What GitHub shows of a recipe, where the site shows the component. */
function writeRecipe(name: string): string {
  const { data } = readStudy(name);
  const location = typeof data === 'string' ? data : '';
  const answer = narrate(readResult(name)).answer.join(' ');
  return [
    `<Recipe name="${name}">`,
    fenced('json', readStudyText(name)),
    ...describeSource(location),
    fenced('sh', writeCommand(name, location)),
    fenced('text', answer.replace(/(.{1,100})(?: |$)/g, '$1\n')),
    '</Recipe>',
  ].join('\n\n');
}

const writeTable = (name: string): string =>
  `<!-- table ${name} -->\n\n${formatTable(readResult(name), 'markdown', { part: 'main' })}\n<!-- /table -->`;

/** A page with each recipe and table filled in from its study and its saved result. */
export const fillPage = (text: string): string =>
  text
    .replace(/^<Recipe name="([^"]+)"(?: \/>|>.*?^<\/Recipe>)/gms, (_, name: string) =>
      writeRecipe(name),
    )
    .replace(/^<!-- table (\S+) -->.*?^<!-- \/table -->/gms, (_, name: string) => writeTable(name));

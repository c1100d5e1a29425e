import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { DefaultTheme } from 'vitepress';
import {
  type Manifest,
  manifestIn,
  packageFolders,
  publicEntriesOf,
  root,
} from '../../../../tooling/packages';

export const pagesFolder = join(root, 'docs');

/** Every page under docs/ but the home page, by section, with its name in the sidebar. */
const sections: Record<string, Record<string, string>> = {
  'Get started': {
    start: 'A first result',
    tutorial: 'From a file to a paper',
    'tutorials/cohort': 'A cohort study',
    'tutorials/panel': 'A panel paper from R',
    'tutorials/scorecard': 'A scorecard from Python',
    gallery: 'Gallery',
    'which-model': 'Which model do I need?',
    python: 'From Python',
    r: 'From R',
    workbench: 'Workbench',
    method: 'The method',
    'coming-from': 'From DoubleML, did or lmtp',
    terms: 'Terms',
    troubleshooting: 'Help by symptom',
  },
  Models: {
    'models/effect': 'Treatment effects',
    'models/doses': 'Continuous treatments',
    'models/did': 'Difference-in-differences',
    'models/did-doses': 'Difference-in-differences with a dose',
    'models/did-designs': 'Surveys, switches and triple differences',
    'models/sequence': 'Treatments over time',
    'models/target-trial': 'Target trials',
    'models/survival': 'Time to an event',
    'models/surrogate': 'Surrogates',
    'models/attrition': 'Attrition',
    'models/mediation': 'Mediation',
    'models/front-door': 'Front door',
    'models/iv': 'Instruments',
    'models/proximal': 'Negative controls',
    'models/choice': 'Dynamic choice',
    'models/quantiles': 'Quantiles',
    'models/custom': 'Your own estimand, and GMM',
  },
  'Data and results': {
    files: 'Reading files',
    inference: 'Inference',
    designs: 'Surveys, counts and imputations',
    'many-estimates': 'Outcomes, specifications and subgroups',
    'fixed-effects': 'Fixed effects',
    heterogeneity: 'Who benefits',
    diagnostics: 'Diagnostics',
    sensitivity: 'Sensitivity',
    results: 'Results and saved models',
    report: 'Reports and Table 1',
    parallel: 'Threads and queues',
  },
  Learners: {
    'learners/index': 'Choosing a learner',
    'learners/auto': 'Auto',
    'learners/others': 'The other learners',
    'learners/writing-a-learner': 'Writing a learner',
  },
  Evidence: { accuracy: 'Accuracy', speed: 'Speed', simulate: 'Simulations' },
  Reference: {
    'reference/study': 'Study files',
    'reference/formulas': 'Formulas',
    'reference/cli': 'Command line',
    'reference/errors': 'Errors and warnings',
    'api/index': 'API',
  },
};

export const sidebar: DefaultTheme.SidebarItem[] = Object.entries(sections).map(
  ([text, pages]) => ({
    text,
    collapsed: false,
    items: Object.entries(pages).map(([page, text]) => ({
      text,
      link: `/${page.replace(/index$/, '')}`,
    })),
  }),
);

/** The page of the API reference for a name such as `@riesz/io/node`. */
export const apiPage = (specifier: string): string =>
  specifier.replace('@riesz/', '').replaceAll('/', '-');

/** What a further entry is for: the comment that opens its source, if there is one. */
const describeEntry = (source: string): string =>
  /^\/\/ (.*)\./.exec(readFileSync(source, 'utf8'))?.[1] ?? 'The part that needs Node';

/** `riesz` comes first, and then the packages that it gathers. */
const apiOrder = (name: string): string => name.replace(/^@/, 'separate ');

/** Every name that users import from. */
export const apiEntries = (): { name: string; source: string; about?: string }[] =>
  [root, ...packageFolders()]
    .flatMap((folder) => {
      const manifest: Manifest & { description?: string } = manifestIn(folder);
      return publicEntriesOf(folder).map(([name, source]) => ({
        name,
        source,
        about: name === manifest.name ? manifest.description : describeEntry(source),
      }));
    })
    .sort((a, b) => apiOrder(a.name).localeCompare(apiOrder(b.name)));

export function apiSidebar(): DefaultTheme.SidebarItem[] {
  const items = apiEntries().map(({ name }) => ({ text: name, link: `/api/${apiPage(name)}` }));
  return [{ text: 'API', link: '/api/', items }];
}

/** VitePress checks the links in pages. This checks that the sidebar and the pages agree. */
export function checkSidebar({ pages }: { pages: string[] }): void {
  const listed = Object.values(sections).flatMap((section) =>
    Object.keys(section).map((page) => `${page}.md`),
  );
  const faults = [
    ...listed
      .filter((page) => !existsSync(join(pagesFolder, page)))
      .map((page) => `docs/${page} is in the sidebar but does not exist.`),
    ...pages
      .filter((page) => !listed.includes(page) && !/^(api\/|index\.md)/.test(page))
      .map((page) => `docs/${page} is not in the sidebar.`),
  ];
  if (faults.length > 0)
    throw new Error(`${faults.join('\n')}\nThe sidebar is in apps/docs/src/site/pages.ts.`);
}

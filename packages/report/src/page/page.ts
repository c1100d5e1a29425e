import { counted } from '@riesz/core/messages';
import type { SavedResult } from '@riesz/inference';
import { Markup, markup } from '../markup';
import { diagnostics } from './diagnostics';
import { estimand } from './estimand';
import { estimates, groups, headlines, projections, tests, warnings } from './findings';
import { heterogeneity } from './heterogeneity';
import { reproduction, sample, sizeOf } from './provenance';
import { sensitivity } from './sensitivity';
import { style } from './style';

const sections = [
  warnings,
  estimates,
  tests,
  groups,
  projections,
  heterogeneity,
  estimand,
  sample,
  diagnostics,
  sensitivity,
  reproduction,
];

const modelTitles = new Map([
  ['effect', 'Treatment effect'],
  ['slope', 'Average slope'],
  ['curve', 'Dose-response curve'],
  ['quantile', 'Quantile treatment effects'],
  ['partiallyLinear', 'Partially linear model'],
  ['surrogate', 'Long-term effect from surrogates'],
  ['attrition', 'Estimates under attrition'],
  ['sequence', 'Treatment policies over time'],
  ['mediation', 'Mediation'],
  ['frontDoor', 'Front-door effect'],
  ['did', 'Difference-in-differences'],
  ['choice', 'Dynamic discrete choice'],
  ['iv', 'Instrumental variables'],
  ['proximal', 'Proximal inference'],
  ['custom', 'Custom estimand'],
]);

/** One page that needs no script, font or network. The same result always gives the same bytes. */
export function reportHtml(result: SavedResult): string {
  const { study, settings, model } = result;
  const kind = modelTitles.get(model) ?? model;
  const title = typeof study?.title === 'string' && study.title.trim() ? study.title : kind;
  const facts = [
    title !== kind && kind,
    sizeOf(result),
    `${settings.method} estimates`,
    result.warnings.length > 0 ? counted(result.warnings.length, 'warning') : 'no warnings',
  ];
  const shown = sections.flatMap((section) => section(result));
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title>
<style>${new Markup(style)}</style>
</head>
<body>
<header>
<h1>${title}</h1>
<p>${facts.filter(Boolean).join(' · ')}</p>
${headlines(result)}<nav>${shown.map(({ title: own }) => markup`<a href="#${own.toLowerCase()}">${own}</a>`)}</nav>
</header>
<main>
${shown.map(({ title: own, body }) => markup`<section id="${own.toLowerCase()}"><h2>${own}</h2>\n${body}</section>\n`)}</main>
</body>
</html>
`.source;
}

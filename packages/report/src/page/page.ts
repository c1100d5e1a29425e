import type { TrendSensitivity } from '@riesz/core';
import type { SavedResult } from '@riesz/inference';
import { findAccount } from '../account/account';
import { Markup, markup } from '../markup';
import { describeRun } from '../outline';
import { diagnostics } from './diagnostics';
import { estimand } from './estimand';
import { answer, findings, methods, sample, warnings } from './findings';
import { reproduction } from './provenance';
import { style } from './style';
import { trendSection } from './trends';
import { comparison, eachAlone, type Part } from './variants';

export interface ReportOptions {
  /** Bounds on departures from parallel trends, as `trendSensitivity` gives them; or what finds those of each study. */
  trends?: TrendSensitivity | ((result: SavedResult) => TrendSensitivity | undefined);
}

/** One page that needs no script, font or network. The same result always gives the same bytes. */
export function reportHtml(result: SavedResult, { trends }: ReportOptions = {}): string {
  const { study } = result;
  const kind = findAccount(result.variants?.[0].result ?? result).title;
  const title = typeof study?.title === 'string' && study.title.trim() ? study.title : kind;
  const facts = [
    title !== kind && kind,
    describeRun(result),
    result.warnings.length === 0 && 'no warnings',
  ];
  const bounds: Part = (own) =>
    trendSection(typeof trends === 'function' ? trends(own) : own === result ? trends : undefined);
  const parts = [warnings, findings, bounds, methods, sample, diagnostics, estimand];
  const shown = [
    ...(result.variants ? [warnings, comparison, methods, eachAlone(parts)] : parts),
    reproduction,
  ].flatMap((part) => part(result));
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
${answer(result)}<p class="note">${facts.filter(Boolean).join(' · ')}</p>
<nav>${shown.map(({ title: own }) => markup`<a href="#${own.toLowerCase()}">${own}</a>`)}</nav>
</header>
<main>
${shown.map(({ title: own, body }) => markup`<section id="${own.toLowerCase()}"><h2>${own}</h2>\n${body}</section>\n`)}</main>
</body>
</html>
`.source;
}

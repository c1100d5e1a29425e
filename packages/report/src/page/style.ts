import { pageTheme, plotTheme } from '../plots/palette';

export const style = `${pageTheme}
${plotTheme}
:root { color-scheme: light dark; -webkit-text-size-adjust: 100%; }
* { box-sizing: border-box; }
body { margin: 0 auto; padding: 48px 16px 64px; max-width: 852px; background: var(--paper); color: var(--ink);
  font: 15px/1.5 system-ui, -apple-system, "Segoe UI", Helvetica, Arial, sans-serif; overflow-wrap: anywhere; }
h1 { margin: 0 0 6px; font-size: 28px; line-height: 1.2; letter-spacing: -0.01em; }
h2 { margin: 44px 0 14px; padding-top: 18px; border-top: 1px solid var(--grid); font-size: 20px; }
h3 { margin: 28px 0 6px; font-size: 16px; }
h2 + h3 { margin-top: 0; }
a, summary { color: var(--blue); text-decoration: none; }
a:hover, summary:hover { text-decoration: underline; }
nav { display: flex; flex-wrap: wrap; gap: 4px 18px; margin-top: 20px; font-size: 14px; }
dd { margin: 0; }
.answer { margin: 18px 0 12px; padding: 14px 18px; border-radius: 8px; background: var(--wash); font-size: 19px; line-height: 1.4; }
.answer p { margin: 0; }
.answer p + p { margin-top: 8px; font-size: 16px; }
.methods { padding: 14px 16px; border-radius: 8px; background: var(--wash); -webkit-user-select: all; user-select: all; }
ul { padding-left: 20px; }
li { margin: 4px 0; }
.facts { display: grid; grid-template-columns: repeat(auto-fill, minmax(150px, 1fr)); gap: 10px 20px; }
.facts dt { color: var(--muted); font-size: 13px; }
.note { margin: 8px 0 12px; color: var(--muted); font-size: 14px; }
.warning { margin: 10px 0; padding: 10px 14px; border-left: 3px solid var(--orange); background: var(--wash); white-space: pre-line; }
.warning b { display: block; color: var(--orange); font-size: 13px; }
.scroll { margin: 14px 0; overflow: auto; }
.tall { max-height: 34em; border-bottom: 1px solid var(--muted); }
table { border-collapse: separate; border-spacing: 0; font-size: 13.5px; font-variant-numeric: tabular-nums; }
table:has(th:nth-child(5)) { width: 100%; }
th, td { padding: 5px 0 5px 16px; border-bottom: 1px solid var(--grid); text-align: left; }
th:first-child, td:first-child { padding-left: 0; }
th { position: sticky; top: 0; border-color: var(--muted); background: var(--paper); color: var(--muted); font-size: 12.5px;
  font-weight: 600; line-height: 1.25; vertical-align: bottom; overflow-wrap: normal; }
td { vertical-align: top; white-space: nowrap; }
td.long { min-width: 13.5em; white-space: normal; }
.n { text-align: right; }
figure { margin: 24px 0 8px; }
figcaption { margin-bottom: 6px; font-size: 14px; font-weight: 600; }
svg { display: block; max-width: 100%; height: auto; }
.wide svg { min-width: 100%; }
.narrow { display: none; }
.row { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(320px, 100%), 1fr)); gap: 0 40px; }
.equation { padding: 5px 0; overflow: auto hidden; font-size: 16px; line-height: 1.7; }
.equation div { padding-left: 3em; text-indent: -3em; }
.equation div + div { text-indent: -1.5em; }
math { font-family: "Cambria Math", "STIX Two Math", "Latin Modern Math", math, serif; text-indent: 0; }
mi.name { font-style: italic; }
details { margin: 10px 0; }
summary { cursor: pointer; font-size: 14px; }
pre, code { font: 13px/1.5 ui-monospace, Menlo, Consolas, monospace; }
pre { padding: 14px 16px; border-radius: 8px; background: var(--wash); white-space: pre-wrap; }
@media screen and (max-width: 620px) {
  body { padding-top: 24px; }
  h1 { font-size: 23px; }
  .answer { padding: 12px 14px; font-size: 17px; }
  .wide { display: none; }
  table, th { font-size: 12px; }
  th, td { padding-left: 10px; }
  td.long { min-width: 11em; }
  .equation { font-size: 15px; }
  .scroll { background: linear-gradient(var(--paper), var(--paper)) right / 24px 100% no-repeat local,
    linear-gradient(to left, var(--grid), transparent) right / 16px 100% no-repeat; }
  tr > :first-child { position: sticky; left: 0; min-width: 7.5em; max-width: 42vw; padding-right: 6px; background: var(--paper); white-space: normal; }
  th:first-child { z-index: 1; }
  .narrow { display: block; overflow-x: auto; }
}
@page { margin: 16mm; }
@media print {
  body { max-width: none; padding: 0; font-size: 13px; }
  nav, .screen { display: none; }
  h2 { margin-top: 24px; }
  h2, h3, summary, h2 + .note, h3 + .note { break-after: avoid; }
  figure, pre, tr, .row, .equation, .warning, .facts { break-inside: avoid; }
  .scroll { max-height: none; overflow: visible; border: 0; }
  .row { grid-template-columns: 1fr 1fr; }
  table, th { position: static; font-size: 10.5px; }
  th, td { padding: 3px 0 3px 9px; }
  td.long { min-width: 8em; }
  .equation { font-size: 13px; }
  summary { color: var(--muted); }
  #warnings ::details-content, #estimates ::details-content, #sample ::details-content { content-visibility: visible; }
}
`;

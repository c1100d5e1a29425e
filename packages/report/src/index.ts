export { reportHtml } from './page/page';
export { plotsOf } from './plots/plots';
export type { Plot } from './plots/plots';
export { plotTrends } from './plots/trends';
export { effectsCsv } from './tables/effects';
export { formatTable } from './tables/format';
export type { TableFormat } from './tables/format';
export { weightsCsv } from './tables/weights';

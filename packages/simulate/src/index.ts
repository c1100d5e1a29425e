export { generateFrom } from './designs/address';
export type { Answer, Baseline, Columns, Design } from './designs/design';
export { designGroups, designNamed, designs } from './designs/registry';

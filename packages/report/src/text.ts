// A result in words and tables. It loads none of the code that draws or typesets.
export { narrate } from './account/narrative';
export { describeRun, outline } from './outline';
export type { Block } from './block';
export { tableParts } from './tables/parts';

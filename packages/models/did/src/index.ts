export { did } from './did';
export { didRules } from './options';
export type { DidOptions } from './options';

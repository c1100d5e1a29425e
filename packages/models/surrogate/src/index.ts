export { stackSamples } from './stack';
export { surrogate, surrogateRules } from './surrogate';
export type { SurrogateOptions } from './surrogate';

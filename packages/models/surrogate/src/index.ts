export { stackSamples } from './stack';
export { surrogate, surrogateKind } from './surrogate';
export type { SurrogateOptions } from './options';

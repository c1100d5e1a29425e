export type { TensorFlow } from './backend';
export type { ModelBuilder } from './models';
export { tfjs } from './tfjs';
export type { TfjsOptions } from './tfjs';

export { mlRandomForest } from './ml-random-forest';
export type { MlRandomForestOptions } from './ml-random-forest';

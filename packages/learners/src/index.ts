export { lasso } from './linear/lasso';
export type { LassoOptions } from './linear/lasso';
export { ols } from './linear/ols';
export { ridge } from './linear/ridge';
export type { RidgeOptions } from './linear/ridge';

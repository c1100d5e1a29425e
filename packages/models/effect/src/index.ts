export { effect, effectRules } from './effect';
export type { EffectOptions } from './effect';
export { slope, slopeRules } from './slope';
export type { SlopeOptions } from './slope';

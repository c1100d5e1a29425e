export { did } from './did';
export { didRules } from './options';
export type { DidOptions } from './options';
export type { EventStudyResult } from './trends/event-study';
export { trendRules, trendSensitivity } from './trends/trends';
export type { TrendBounds, TrendOptions, TrendSensitivity } from './trends/trends';

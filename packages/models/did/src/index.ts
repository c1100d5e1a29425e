export { did, didKind } from './did';
export type { DidOptions } from './options';
export type { EventStudyResult } from './trends/event-study';
export { trendRules, trendSensitivity, usualTrends } from './trends/trends';
export type { TrendOptions } from './trends/trends';
export type { TrendBounds, TrendSensitivity } from '@riesz/core';

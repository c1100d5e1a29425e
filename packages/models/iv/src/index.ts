export { iv, ivRules } from './iv';
export type { IvOptions } from './iv';
export { proximal, proximalRules } from './proximal';
export type { ProximalOptions } from './proximal';
export { proximalLongTerm, proximalLongTermRules } from './proximal-long-term';
export type { ProximalLongTermOptions } from './proximal-long-term';

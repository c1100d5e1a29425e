export { iv, ivKind } from './iv';
export type { IvOptions } from './iv';
export { proximal, proximalKind } from './proximal';
export type { ProximalOptions } from './proximal';
export { proximalLongTerm, proximalLongTermKind } from './proximal-long-term';
export type { ProximalLongTermOptions } from './proximal-long-term';

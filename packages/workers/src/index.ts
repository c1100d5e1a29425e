export { errorOf, faultOf } from './faults';
export type { Fault } from './faults';
export type { Entry } from './platform';
export type { Modules } from './protocol';
export { serve } from './serve';
export type { Handlers } from './serve';
export { threads } from './threads';
export type { StoppableHandler, ThreadOptions, Threads } from './threads';

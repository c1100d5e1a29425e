export { frontDoor, frontDoorKind } from './front-door';
export type { FrontDoorOptions } from './front-door';
export { mediation, mediationKind } from './mediation';
export type { MediationOptions } from './mediation';

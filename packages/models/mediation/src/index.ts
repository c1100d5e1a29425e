export { frontDoor, frontDoorKind } from './front-door/front-door';
export type { FrontDoorOptions } from './front-door/front-door';
export { mediation, mediationKind } from './mediation/mediation';
export type { MediationOptions } from './mediation/options';

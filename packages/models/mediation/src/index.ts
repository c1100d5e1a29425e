export { frontDoor, frontDoorRules } from './front-door';
export type { FrontDoorOptions } from './front-door';
export { mediation, mediationRules } from './mediation';
export type { MediationOptions } from './mediation';

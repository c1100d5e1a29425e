export { choice, choiceKind } from './choice';
export type { ChoiceOptions } from './options';

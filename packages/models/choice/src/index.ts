export { choice } from './choice';
export { choiceRules } from './options';
export type { ChoiceOptions } from './options';

// The wording of counts, lists and figures, for messages and tables.
export { errorMessage } from './errors';
export { percent, pValue, rounded } from './figures';
export { latexEscapes } from './formula/latex';
export { quoteName } from './formula/text';
export { counted, grouped, listed, suggestion } from './text';

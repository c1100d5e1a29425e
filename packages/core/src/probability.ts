// Tail probabilities and critical values.
export { chiSquaredP, criticalValue, fisherP, twoSidedP } from './distributions/tails';

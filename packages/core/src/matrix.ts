// The parts of ml-matrix that Riesz uses, in one place so that a bundle holds only these.
export {
  EigenvalueDecomposition,
  Matrix,
  pseudoInverse,
  SingularValueDecomposition,
} from 'ml-matrix';

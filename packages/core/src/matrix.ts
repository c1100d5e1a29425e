// The parts of ml-matrix that Riesz uses, in one place so that a bundle holds only these.
import { EigenvalueDecomposition, type Matrix } from 'ml-matrix';

export { Matrix, pseudoInverse, SingularValueDecomposition } from 'ml-matrix';

/** A symmetric matrix's eigenvalues in rising order, and its eigenvectors as columns. */
export function symmetricEigen(matrix: Matrix | ArrayLike<ArrayLike<number>>): {
  values: number[];
  vectors: Matrix;
} {
  const eigen = new EigenvalueDecomposition(matrix, { assumeSymmetric: true });
  return { values: eigen.realEigenvalues, vectors: eigen.eigenvectorMatrix };
}

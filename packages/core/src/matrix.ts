// Dense algebra. The other packages reach ml-matrix through this entry.
import { EigenvalueDecomposition, type Matrix } from 'ml-matrix';

export { Matrix, pseudoInverse, SingularValueDecomposition } from 'ml-matrix';
export * from './algebra/cholesky';
export * from './algebra/orthonormalise';

/** A symmetric matrix's eigenvalues in rising order, and its eigenvectors as columns. */
export function symmetricEigen(matrix: Matrix | ArrayLike<ArrayLike<number>>): {
  values: number[];
  vectors: Matrix;
} {
  const eigen = new EigenvalueDecomposition(matrix, { assumeSymmetric: true });
  return { values: eigen.realEigenvalues, vectors: eigen.eigenvectorMatrix };
}

export const YEARS = [2004, 2005, 2006, 2007] as const;

/**
 * The estimate and standard error in each year, from Application_2_DiD/results in the authors'
 * repository, github.com/juhuijin633/NestedRiesz.
 */
// prettier-ignore
export const authors: Readonly<Record<string, readonly (readonly [number, number])[]>> = {
  'static least-squares': [[-0.0245, 0.0190], [-0.0455, 0.0198], [-0.0571, 0.0196], [-0.0764, 0.0230]],
  'static doubly-robust': [[-0.0303, 0.0225], [-0.0247, 0.0217], [-0.0497, 0.0212], [-0.0709, 0.0232]],
  'static lasso': [[-0.024, 0.020], [-0.045, 0.021], [-0.052, 0.021], [-0.060, 0.025]],
  'static forest': [[-0.022, 0.019], [-0.049, 0.020], [-0.051, 0.020], [-0.064, 0.023]],
  'static net': [[-0.022, 0.019], [-0.046, 0.020], [-0.052, 0.020], [-0.064, 0.023]],
  'dynamic least-squares': [[-0.0245, 0.0190], [-0.0455, 0.0197], [-0.0571, 0.0195], [-0.0764, 0.0229]],
  'dynamic lasso': [[-0.0317, 0.0228], [-0.0462, 0.0247], [-0.0552, 0.0203], [-0.0703, 0.0239]],
  'dynamic forest': [[-0.0251, 0.0223], [-0.0443, 0.0248], [-0.0486, 0.0200], [-0.0595, 0.0231]],
  'dynamic net': [[-0.0354, 0.0231], [-0.0507, 0.0256], [-0.0564, 0.0208], [-0.0617, 0.0246]],
};

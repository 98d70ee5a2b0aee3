/**
 * matrix[i][j] += scale · test[i] · trial[j]. This is assembly's innermost loop. For the three or
 * four nodes of a linear element, looping over j would cost more than the arithmetic.
 */
type OuterProduct = (
  matrix: Float64Array,
  scale: number,
  test: Float64Array,
  trial: Float64Array,
) => void;

export function addProductOfAny(
  matrix: Float64Array,
  scale: number,
  test: Float64Array,
  trial: Float64Array,
  rowLength: number,
): void {
  for (let i = 0; i < test.length; i++) {
    const factor = scale * test[i];
    for (let j = 0; j < trial.length; j++) matrix[rowLength * i + j] += factor * trial[j];
  }
}

export const addProductOfThree: OuterProduct = (matrix, scale, test, trial) => {
  const trial0 = scale * trial[0];
  const trial1 = scale * trial[1];
  const trial2 = scale * trial[2];
  for (let i = 0; i < 3; i++) {
    const factor = test[i];
    matrix[3 * i] += factor * trial0;
    matrix[3 * i + 1] += factor * trial1;
    matrix[3 * i + 2] += factor * trial2;
  }
};

export const addProductOfFour: OuterProduct = (matrix, scale, test, trial) => {
  const trial0 = scale * trial[0];
  const trial1 = scale * trial[1];
  const trial2 = scale * trial[2];
  const trial3 = scale * trial[3];
  for (let i = 0; i < 4; i++) {
    const factor = test[i];
    matrix[4 * i] += factor * trial0;
    matrix[4 * i + 1] += factor * trial1;
    matrix[4 * i + 2] += factor * trial2;
    matrix[4 * i + 3] += factor * trial3;
  }
};

/** The splits of a tree. The root is node 0, and children come after their parent. */
export interface Splits {
  /**
   * Three numbers a node: its left child (0 for a leaf; the right one follows it), its input, and
   * the last bin that goes left. For a categorical input the third is `~offset` into `sides`.
   */
  readonly nodes: Int32Array;
  /** For each categorical split, 1 at the bins that go right. */
  readonly sides: Uint8Array;
}

export interface Tree extends Splits {
  /** The value of every node, inner ones too. */
  readonly values: Float64Array;
  /** The curvature of every node, in units. */
  readonly sizes: Float64Array;
}

/** The child of an inner node that the point whose codes begin at `at` goes to. */
function findChild(
  nodes: Int32Array,
  sides: Uint8Array,
  node: number,
  codes: Uint8Array,
  at: number,
): number {
  const code = codes[at + nodes[3 * node + 1]];
  const cut = nodes[3 * node + 2];
  // The sign bit in place of a comparison: this branch could not be predicted.
  return nodes[3 * node] + (cut >= 0 ? (cut - code) >>> 31 : sides[~cut + code]);
}

export function findLeaf(
  nodes: Int32Array,
  sides: Uint8Array,
  codes: Uint8Array,
  at: number,
): number {
  let node = 0;
  while (nodes[3 * node] !== 0) node = findChild(nodes, sides, node, codes, at);
  return node;
}

/** Adds the tree's value to `scores` at the given points. */
export function addTree(
  { nodes, sides, values }: Tree,
  codes: Uint8Array,
  width: number,
  positions: Int32Array,
  scores: Float64Array,
): void {
  for (let i = 0; i < positions.length; i++) {
    const point = positions[i];
    scores[point] += values[findLeaf(nodes, sides, codes, point * width)];
  }
}

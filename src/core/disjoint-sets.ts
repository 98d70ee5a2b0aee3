/** Joins the numbers below `size` into sets (union-find with path halving). */
export class DisjointSets {
  private readonly parent: Int32Array;

  constructor(size: number) {
    this.parent = new Int32Array(size);
    for (let member = 0; member < size; member++) this.parent[member] = member;
  }

  /** The smallest member of the set that holds `member`. */
  find(member: number): number {
    const { parent } = this;
    let current = member;
    while (parent[current] !== current) {
      parent[current] = parent[parent[current]];
      current = parent[current];
    }
    return current;
  }

  join(first: number, second: number): void {
    const a = this.find(first);
    const b = this.find(second);
    this.parent[Math.max(a, b)] = Math.min(a, b);
  }

  /** Numbers the sets 0, 1, … in the order of their smallest members. */
  labels(): { count: number; labelOf: Int32Array } {
    const labelOf = new Int32Array(this.parent.length);
    let count = 0;
    for (let member = 0; member < labelOf.length; member++) {
      const root = this.find(member);
      labelOf[member] = root === member ? count++ : labelOf[root];
    }
    return { count, labelOf };
  }
}

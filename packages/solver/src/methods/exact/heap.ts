/** A binary heap of nodes, the one with the least bound on top. */
export class Heap<Node extends { bound: number }> {
  private readonly nodes: Node[] = [];

  get size(): number {
    return this.nodes.length;
  }

  get leastBound(): number {
    return this.nodes[0]?.bound ?? Infinity;
  }

  push(node: Node): void {
    const { nodes } = this;
    let at = nodes.length;
    for (; at > 0 && nodes[(at - 1) >> 1]!.bound > node.bound; at = (at - 1) >> 1) {
      nodes[at] = nodes[(at - 1) >> 1]!;
    }
    nodes[at] = node;
  }

  pop(): Node | undefined {
    const { nodes } = this;
    const top = nodes[0];
    const last = nodes.pop()!;
    if (nodes.length === 0) return top;
    let at = 0;
    for (let child = 1; child < nodes.length; at = child, child = 2 * at + 1) {
      if (child + 1 < nodes.length && nodes[child + 1]!.bound < nodes[child]!.bound) child++;
      if (nodes[child]!.bound >= last.bound) break;
      nodes[at] = nodes[child]!;
    }
    nodes[at] = last;
    return top;
  }
}

export interface Arc {
  from: number;
  to: number;
  capacity: number;
  /** A whole number, so that comparing paths is exact. */
  cost: number;
  flow: number;
}

/** A small min-cost flow over any acyclic graph, solved by successive shortest paths. */
export class Network {
  readonly #arcs: Arc[] = [];
  #nodes = 0;

  node(): number {
    return this.#nodes++;
  }

  arc(from: number, to: number, capacity: number, cost = 0): Arc {
    const arc = { from, to, capacity, cost, flow: 0 };
    if (capacity > 0) this.#arcs.push(arc);
    return arc;
  }

  /** Sends as much as fits, at the least cost. */
  saturate(source: number, sink: number): void {
    for (let via = this.#shortestPaths(source); via[sink]; via = this.#shortestPaths(source)) {
      for (let node = sink; node !== source; ) {
        const arc = via[node]!;
        const forward = arc.to === node;
        arc.flow += forward ? 1 : -1;
        node = forward ? arc.from : arc.to;
      }
    }
  }

  /** Bellman-Ford on the residual graph. Gives the arc by which each node is reached. */
  #shortestPaths(source: number): (Arc | undefined)[] {
    const distance = new Float64Array(this.#nodes).fill(Infinity);
    const via = new Array<Arc | undefined>(this.#nodes);
    distance[source] = 0;
    let changed = true;
    const relax = (arc: Arc, from: number, to: number, cost: number) => {
      if (distance[from]! + cost >= distance[to]!) return;
      distance[to] = distance[from]! + cost;
      via[to] = arc;
      changed = true;
    };
    while (changed) {
      changed = false;
      for (const arc of this.#arcs) {
        if (arc.flow < arc.capacity) relax(arc, arc.from, arc.to, arc.cost);
        if (arc.flow > 0) relax(arc, arc.to, arc.from, -arc.cost);
      }
    }
    return via;
  }
}

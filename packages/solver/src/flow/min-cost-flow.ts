/** A min-cost flow on any small graph without negative cycles. Costs are pairs, compared by price and then by preference. */
export class MinCostFlow {
  static readonly SOURCE = 0;
  static readonly SINK = 1;

  // Arc `a ^ 1` is the reverse of arc `a`.
  readonly #arcsFrom: number[][] = [[], []];
  readonly #head: number[] = [];
  readonly #room: number[] = [];
  readonly #price: number[] = [];
  readonly #preference: number[] = [];

  addNode(): number {
    return this.#arcsFrom.push([]) - 1;
  }

  addArc(from: number, to: number, capacity: number, price = 0, preference = 0): number {
    const arc = this.#head.length;
    this.#arcsFrom[from]!.push(arc);
    this.#arcsFrom[to]!.push(arc + 1);
    this.#head.push(to, from);
    this.#room.push(capacity, 0);
    this.#price.push(price, -price);
    this.#preference.push(preference, -preference);
    return arc;
  }

  flowOn(arc: number): number {
    return this.#room[arc ^ 1]!;
  }

  /** Sends as much as fits from source to sink, along successive shortest paths, and returns how much. */
  fill(): number {
    let sent = 0;
    for (let path = this.#shortestPath(); path.length > 0; path = this.#shortestPath()) {
      const amount = Math.min(...path.map((arc) => this.#room[arc]!));
      for (const arc of path) {
        this.#room[arc]! -= amount;
        this.#room[arc ^ 1]! += amount;
      }
      sent += amount;
    }
    return sent;
  }

  /** Bellman-Ford with a queue. Empty when the sink is out of reach. */
  #shortestPath(): number[] {
    const nodes = this.#arcsFrom.length;
    const price = new Float64Array(nodes).fill(Infinity);
    const preference = new Float64Array(nodes);
    const arrivedBy = new Int32Array(nodes).fill(-1);
    const queued = new Uint8Array(nodes);
    const queue = [MinCostFlow.SOURCE];
    price[MinCostFlow.SOURCE] = 0;
    for (const node of queue) {
      queued[node] = 0;
      for (const arc of this.#arcsFrom[node]!) {
        if (this.#room[arc] === 0) continue;
        const next = this.#head[arc]!;
        const newPrice = price[node]! + this.#price[arc]!;
        const newPreference = preference[node]! + this.#preference[arc]!;
        if (newPrice > price[next]! || (newPrice === price[next] && newPreference >= preference[next]!))
          continue;
        price[next] = newPrice;
        preference[next] = newPreference;
        arrivedBy[next] = arc;
        if (!queued[next]) queue.push(next);
        queued[next] = 1;
      }
    }
    const path: number[] = [];
    for (let arc = arrivedBy[MinCostFlow.SINK]!; arc >= 0; arc = arrivedBy[this.#head[arc ^ 1]!]!)
      path.push(arc);
    return path;
  }
}

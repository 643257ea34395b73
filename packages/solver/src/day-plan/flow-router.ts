import { sum } from '../clinic/index.ts';
import { Network } from './network.ts';
import { isWithin, type Limits, type Problem, priceOf, type Router, type Routing } from './problem.ts';

/** A flow cannot tell patients apart once they have passed through the same clinician's place. */
export const isFlow = ({ groups, clinicianPlaces }: Problem): boolean =>
  groups.length === clinicianPlaces.size;

/** Routes patients along source → discipline → clinician slot → NP slot → sink. */
export function flowRouter(problem: Problem): Router {
  const { groups, routes, npPlaces, clinicianPlaces } = problem;

  function cheapest(limits: Limits, ceiling: number): Routing | undefined {
    const network = new Network();
    const npNodes = npPlaces.map((places) => {
      const node = network.addNode();
      network.addArc(node, Network.SINK, places);
      return node;
    });
    const clinicianNodes = groups.map(({ discipline, members }) => {
      const start = network.addNode();
      network.addArc(Network.SOURCE, start, members.length);
      return clinicianPlaces.get(discipline)!.map((places) => {
        const node = network.addNode();
        if (places > 0) network.addArc(start, node, places);
        return node;
      });
    });
    const arcs = routes.map((route) => {
      if (!isWithin(route, limits)) return undefined;
      const from = clinicianNodes[route.group]![route.clinicianSlot]!;
      const to = groups[route.group]!.needsNp ? npNodes[route.npSlot]! : Network.SINK;
      return network.addArc(from, to, route.capacity, route.price, route.preference);
    });
    if (network.fill() < sum(groups.map(({ members }) => members.length))) return undefined;
    const routing = arcs.map((arc) => (arc === undefined ? 0 : network.flowOn(arc)));
    return priceOf(problem, routing) <= ceiling ? routing : undefined;
  }

  return { cheapest, preferred: (limits, price) => cheapest(limits, price)!, [Symbol.dispose]() {} };
}

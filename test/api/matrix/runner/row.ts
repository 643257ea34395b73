export const MEMBERS = ['viewer', 'planner', 'manager', 'scheduler'] as const;

/** A stranger has every role in another department. An administrator has none anywhere. */
export const EVERYONE = [...MEMBERS, 'stranger', 'administrator', 'signed out'] as const;

export type Who = (typeof EVERYONE)[number];

/** One operation, and who may use it. Everyone else must be refused. */
export interface Row {
  /** `Query.clinic`, `Mutation.startSolve`, `Subscription.solveUpdated`, `node.Clinic` or `GET /files/…/:id`. */
  covers: string;
  allow: readonly Who[];
  /** An API key does what its role does, unless this is set. */
  refusesKeys?: true;
  /** The signed-out get an empty answer in place of an error. */
  isPublic?: true;
  /**
   * Fills a fresh department and gives arguments with which the operation succeeds. Give optional ids too:
   * each is swapped for another department's. For a route, arguments fill the `:parameters`, `body` and
   * `headers` are sent as such, and the rest go in the query string.
   */
  arrange?(department, api): object | Promise<object>;
  /** The selection of a query or subscription, where the default tells too little. */
  select?: string;
  /** Whether an answer shows the department's data. Default: it is neither null nor an empty list. */
  shows?(value, department): boolean;
}

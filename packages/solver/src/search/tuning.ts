/**
 * The constants that steer the searches. They decide how soon a good blueprint and a tight bound come, and never
 * whether a bound holds. Those for the paper's model were tuned on `examples/clinics`, and those for agendas on
 * `examples/real-clinics` and the first twenty seeds of `bench/solver/fresh-clinics.ts`. Work is counted by `Effort`.
 */

export const ANNEALING = {
  /** Scenarios of the first cooling. Later ones take more. */
  scenarios: 400,
  /** The first cooling's work in the paper's model, per scenario and place. */
  workPerPlace: 130,
  /** The first cooling's work on an agenda, in evaluations of its sample, and its least work. */
  evaluations: { one: 200, several: 80 },
  leastWork: 1e6,
  /** With several specialists: its work against that of the tree, whose dives find agendas sooner. */
  severalShare: 0.15,
  /** The first temperature, as a share of the cost per held place, and the first over the last. */
  heat: { least: 0.012, most: 0.05 },
  cooling: 10,
  /** How far a restart strays from the nearest rounding of the relaxation. */
  roundingNoise: 0.7,
  cutsKept: 64,
  costsKept: 200_000,
} as const;

export const BENDERS = {
  /** How far from the best point so far towards the master's answer a cut is taken. */
  step: { shortest: 0.03, longest: 0.5, factor: 1.5 },
  /** The probability of the scenarios that cuts charge with overflow only. */
  tailMass: { root: 5e-3, tree: 3e-4 },
  /** Annealing starts once the relaxation is solved to within this gap. */
  rootGap: { plain: 0.01, agenda: 0.003 },
  /** For agendas, also once it is known to within this share of the gap that is left. */
  rootPrecision: 0.05,
  /** With so few scenarios, annealing and enumeration have this much work to themselves first. */
  headStart: { scenarios: 1000, work: 7e6 },
  /** With more scenarios than `from`, the relaxation is first solved on so many, to this gap or number of cuts. */
  rehearsal: { from: 15_000, scenarios: 1000, gap: 0.002, cuts: 150 },
  rootCutsPerPlace: 100,
  /** While the root is being solved, its best point is rounded to an agenda after this many of the master's answers. */
  roundEvery: 12,
  /** With several specialists a pass takes far longer than the master, so it gives a cut for each of this many groups. */
  groups: 16,
  /** A cut leaves the master after this many solves without use, and waits in the pool. */
  idleSolves: 12,
  /** The pool's size, in coefficients. */
  poolLimit: 120_000,
  recallsPerSolve: 6,
  /** The half-widths of the boxes in which a first point that fits the clinicians' hours is sought. */
  boxes: [0.05, 0.3],
} as const;

export const BRANCHING = {
  /** A node is split once its relaxation is known to within this share of the gap that is left there. */
  precision: 0.15,
  mostCuts: 40,
  /** Within this gap, the unlikeliest scenarios could keep a node open, so they are planned too. */
  narrowGap: 5e-4,
  /** How much sooner a discipline's total is branched on than its other counts. */
  totalsFirst: 20,
  /** The work of dives, against all other work. */
  divingShare: 0.3,
} as const;

export const SAMPLING = {
  /** With several specialists, a proof is tried while the scenarios times the square of `programSize` are at most this. */
  mostExactCut: 4e7,
  replications: 6,
  /** Each round is this many times as long as the one before. */
  growth: 5,
  defaultRounds: 2,
  /** Rounds are short in the paper's model, so a default solve adds one while its gap is wider than this. */
  encore: { gap: 0.015, growth: 2.5 },
  /** A gap that sampling cannot reach must not keep a solve without a time limit going for ever. */
  mostRounds: 4,
  /** The first round's work in seconds, and any round's work counted in cuts on one replication's sample. */
  round: {
    plain: { seconds: 0.55, cuts: 1300 },
    one: { seconds: 1, cuts: 1500 },
    several: { seconds: 2.5, cuts: 500 },
  },
  leastSample: 16,
  relaxationGap: 0.002,
  roundings: { plain: 20, agenda: 4 },
  heat: 0.01,
} as const;

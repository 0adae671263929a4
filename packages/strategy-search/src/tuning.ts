import { pow } from "@phipack/core";

/**
 * The constants of the search, in the units of scales.ts. They were fitted on problems of many kinds at once, and a
 * pair of them is where a geometric schedule starts and ends. Softness is the typical overlap in lengths, and a
 * temperature is in units of softness × length².
 */
export const tuning = {
  annealSoftness0: 0.09,
  annealSoftness1: 0.016,
  annealHeat0: 0.1,
  annealHeat1: 0.015,
  /** A sweep is so many time steps, then so many swap trials for each sphere. */
  steps: 4,
  timeStep: 0.6,
  trials: 3,
  /** The share of velocity that is replaced by noise in each sweep. */
  friction: 0.15,
  /** The greatest difference in radius for a swap while annealing. */
  swapWindow: 0.06,
  annealSkin: 0.8,
  annealLeeway: 0.75,
  annealWallError: 0.002,

  /** While hopping, the swell is this many times the neutral one, which is at most so many times the softness. */
  hopDilation: 1.1,
  maxDilation: 2,

  hopHeat0: 0.05,
  hopHeat1: 0.015,
  hopSkin: 0.5,
  hopLeeway: 0.35,
  /** As shares of the typical overlap. */
  hopWallError: 0.02,
  hopTolerance: 0.023,
  /** A trial is dropped when so many times its recent gain would not be enough. */
  patience: 3,
  /** How often each move is tried, for one swap. */
  relocations: 0.2,
  flips: 0.08,
  shakes: 0.01,
  tinyShakes: 0.5,
  /** The mean distance in rank between the spheres of a swap, as a share of their number. */
  swapSpread: 0.03,
  /** A swap is the most promising of so many pairs. */
  swapDraws: 12,
  /** What counts against a pair, beside stresses whose mean is 1: a length's difference in radius, and a recent trial. */
  swapStep: 7,
  swapTabu: 2,
  /** A trial is half forgotten after so many changes for each sphere. A hop that changes nothing counts for this much. */
  swapTenure: 0.1,
  idleAge: 0.05,
  /** A sphere may be put into a hole this many times too small. */
  squeeze: 1.6,
  shake: 1,
  /** Holes are looked for again at an age of 20. A change of the packing adds this much, and a use 0.2. */
  holeAging: 0.3,
  /** How many minima of a round are hardened. */
  finalists: 4,
  /** Above this count a packing is slow to relax, and its rounds save on that. */
  large: 400,
  /** Between that count and this, the anneal's share rises to the one below. Above, a mixture does not hop. */
  hopUpTo: 6000,
  largeAnnealShare: 0.8,
  /** How many stretches bring a large packing to a new pressure. */
  affineSteps: 6,

  /** Where one size prevails: see `Protocol.refineShare`, for rounds that melt and for a crystal's. */
  meltRefineShare: 0.3,
  crystalRefineShare: 0.55,
  refineUpTo: 1000,
  /** The ladder's hardest rung in those rounds, its softest, and the factor from one to the next. */
  refineSoftness: 1e-4,
  refineSoftest: 0.012,
  levelRatio: 8,
  /** A trial begins on a rung of about this softness, or a softer one. */
  refineHardestStart: 1e-4,
  refineTolerance: 0.01,
  refinePatience: 60,
  /** A trial may be larger by about this share, for each unit of the softness at which it begins. */
  refineHeat: 0.07,
  /** Two minima are the same if their mean sizes and their gaps differ by these shares of the gap. */
  twinMean: 1e-3,
  twinGap: 0.05,
  nudges: 1.5,
  /** The weights of the rounds that polish a member of the pool and finish the best, and their length in crystal rounds. */
  polishWeight: 6,
  finishWeight: 3,
  polishRound: 3,
  polishSoftness0: 3e-4,
  polishSoftness1: 1e-5,
  finishSoftness0: 2e-6,
  finishSoftness1: 2e-8,
  /** Up to so many coordinates, there are only a handful of spheres. */
  tiny: 16,

  /** The share of a round that goes to annealing. */
  annealShare: 0.55,
  /** Between these counts, the values below give way to the usual ones. */
  few: 20,
  many: 45,
  fewAnnealShare: 0.25,
  fewHopTolerance: 6e-3,
  /**
   * The hops of a mixture that is not large, and of other spheres. Among a few, the heat is this many times the usual. Swaps
   * alone leave a few mixed spheres in one frame of contacts, which takes heat and softness to break.
   */
  mixed: { softness: [0.065, 0.005], fewHeat: 4.5 } as const,
  unmixed: { softness: [0.025, 0.0027], fewHeat: 2.5 } as const,
  /** See `Protocol.hardest`, and the share of rounds that are harder at all. */
  fewHardest: 100,
  hardRounds: 0.5,
  /** A mixture is coarse when its radii all differ by this much, and none has this share of the volume. */
  coarseGap: 0.2,
  dominantShare: 0.9,
  coarse: {
    annealShare: 0.2,
    hopHeat: [0.15, 0.045],
    hopSoftness: [0.13, 0.007],
    relocations: 0.4,
    flips: 1.2,
    clusterSwaps: 1,
  } as const,

  /** Radii within this factor are alike, and prevail when they have this share of the volume. */
  alike: 1.15,
  prevailingShare: 0.7,
  /** A lattice is squeezed by up to this share, and its pose improved for up to e to this power steps. */
  latticeSqueeze: 0.06,
  latticeClimb: 4,
  /** Lattices are compared after so many steps of relaxation at this softness. */
  latticeSoftness: 0.01,
  latticeSteps: 60,
  /** A family of rows counts as larger by this share for each round that it has had. */
  latticeHandicap: 0.002,
  /** The range of the anneal's progress at which a crystal's round begins. Past 1 it goes straight to hopping. */
  latticeFrom0: 0.2,
  latticeFrom1: 1.3,
  /** See `Start.weight`. */
  latticeWeight: 5,
  crystalReheatWeight: 1.5,
  /** A crystal's longest round, in shortest ones, and the other values of its `Protocol`. */
  crystalRound: 5,
  crystalHopUpTo: 20000,
  crystalAnnealShare: 0.35,
  crystalHeat0: 0.028,
  crystalHeat1: 0.008,
  crystalSoftness0: 0.007,
  crystalSoftness1: 0.002,
  crystalHardest: 4,
  crystalTolerance: 6e-3,
  /** At most this share of a short run goes to layouts that need no relaxation. */
  constructionShare: 0.85,
  /** Radii within this factor are a band. One with less than this share of the volume makes no border. */
  classWidth: 1.06,
  leastClassShare: 0.03,
  /** Two bands are worth parting when they would fill cubes of so many spheres a side. */
  leastClassSide: 4.5,
  /** The greatest `BlockPlan.slack`, the greatest squeeze of a tight block, and the share by which a loose one is spread. */
  blockSlack: 0.6,
  blockSqueeze: 0.03,
  blockLooseness: 2e-4,
  looseBlockWeight: 1.3,
  tightBlockWeight: 0.8,
  /** Their longest round among few spheres, in a crystal's. */
  blockRound: 6,
  /** A start this far behind the best gets half its weight, and none gets less than this share of it. */
  farBehind: 0.01,
  leastShare: 0.03,

  /** In seconds for each coordinate. */
  shortestRound: 1e-4,
  /** In seconds, up to `few` spheres in a mixture or `fewEqual` equal ones. It grows as a power of the count beyond. */
  longestRound: 0.16,
  fewEqual: 65,
  /** The weight of rounds that warm a mixture from the pool. */
  reheats: 0.67,
  /** A factor on that when a packing is given. */
  givenFavor: 6,
  /** The anneal's progress at which those and a crystal's first begin, give or take so much, and the step as it adapts. */
  reheatFrom: 0.45,
  crystalReheatFrom: 0.55,
  warmSpread: 0.35,
  warmStep: 0.1,
  /** Each round in vain sets a member of the pool back by up to this share of the gap between the best and the fifth. */
  poolPatience: 0.8,
  /** Spheres below this many lengths are left out of the core, which then has this share of the round. */
  smallCut: 0.33,
  smallestLastShare: 0.8,
  /** See `SoftSystem.softnessScale`. */
  minSoftnessScale: 0.005,
  /** Each round that overfills a chamber halves the give, while it is above this. */
  evictedSoftnessScale: 0.2,
  /** A few soft spheres have misled when hard ones need this share more room than they promised. */
  misleading: 0.02,
  /** The softness at which hardening ends. */
  finest: 1e-11,
};

/** The value of a geometric schedule at a progress between 0 and 1. */
export function between(first: number, last: number, progress: number): number {
  return first * pow(last / first, progress);
}

// The constants of the search, fitted on many different problems at once. Lengths are multiples of `Scales.length`.
// Softness is the typical overlap in lengths, and heat is a temperature in units of softness × length². A pair is a
// range: where a schedule begins and ends, or what a value is drawn from. Times are seconds on the search's `Clock`.
import { pow } from "@phipack/core";

export type Range = readonly [number, number];

/** The value of a geometric schedule at a progress between 0 and 1. */
export function between(first: number, last: number, progress: number): number {
  return first * pow(last / first, progress);
}

/** The same for a linear one. */
export function linear([first, last]: Range, progress: number): number {
  return first + (last - first) * progress;
}

/** The numbers of spheres up to which problems are treated differently. */
export const upTo = {
  /** This one counts coordinates. A tiny problem has so few minima that random starts find them all. */
  tiny: 16,
  /** Between these two, the values for few spheres give way to the usual ones. */
  few: 20,
  many: 45,
  /** A larger packing is slow to relax, so its rounds save on relaxation. */
  medium: 400,
  /** The most spheres that are refined, and that hop as a mixture and as a crystal. */
  refine: 1000,
  hop: 6000,
  crystalHop: 20000,
  /** From here up, a periodic mixture gets one long anneal and nothing else. */
  periodicRounds: 2000,
  /** This one is a length in widths, of a container at its lower bound. Beyond it, the container counts as long. */
  aspect: 7,
};

/** How radii are classified. */
export const mixtures = {
  /** Radii within this factor count as one size, which is dominant when it has this share of the volume. */
  alike: 1.15,
  dominantShare: 0.7,
  /** A mixture is coarse when its radii all differ by this much, and none has more than this share of the volume. */
  coarse: { gap: 0.2, mostShare: 0.9 },
  /** It is glassy with so many radii, whose standard deviation is this share of their mean. */
  glassy: { radii: 10, deviation: 0.15 },
  /** Radii within `width` are a size class. Among more classes or smaller ones, swaps sort better than lattices do. */
  classes: { width: 1.06, most: 12, leastMeanCount: 8 },
  /** A class's lattice is cut to the whole container. It may have so many sites for each sphere, and so many in all. */
  mostSites: { each: 16, all: 2.5e6 },
  /** A class counts if it has this share of the volume. Two segregate if each fills a cube of so many spheres a side. */
  segregation: { leastShare: 0.03, leastSide: 4.5 },
};

/** The residual force on a sphere at which a relaxation ends, as a share of a contact force. */
export const residual = { usual: 0.01, loose: 0.02, rough: 0.05 };

export const annealing = {
  softness: [0.09, 0.016] as Range,
  heat: [0.1, 0.015] as Range,
  /** A sweep is so many time steps, then so many swap trials for each sphere. `friction` of the velocity is redrawn. */
  sweep: { steps: 4, timeStep: 0.6, trials: 3, friction: 0.15 },
  /** Radii that differ by up to `window` swap. So does the next larger radius, unless it differs by more than `most`. */
  swaps: { window: 0.06, most: 0.6 },
  /** See `SoftSystem.useFastEnergy`. */
  accuracy: { skin: 0.8, leeway: 0.75, wallError: 0.002 },
  /** After every so many batches of sweeps: a step of the size and the dilation, and a sort of the slots by place. */
  every: { adjust: 4, sort: 40 },
  /** The share of the way to its neutral value that such a step takes the dilation. */
  dilationRate: 0.3,
  /** The steps of relaxation that come before a melt, and the most of a round that they may take. */
  quench: { steps: 100, share: 0.2 },
};

export const hopping = {
  /** Pressure and temperature fall in so many stages. */
  stages: 6,
  /** The most steps of relaxation: before a stage's dilation is set, before its first hop, and after each hop. */
  steps: { dilate: 100, first: 1000, trial: 400 },
  /** The dilation is this many times the neutral one, which is at most so many times the softness. */
  dilation: { factor: 1.1, most: 2 },
  /** `wallError` is a share of the softness. */
  accuracy: { skin: 0.5, leeway: 0.35, wallError: 0.02 },
  /** A trial is dropped when so many times its recent gain would not be enough. */
  patience: 3,
  /** Two minima are the same within this share of the temperature in energy, or of size × softness in size. */
  same: { energy: 0.1, size: 2e-3 },
  /** How many minima of a round are decompressed. */
  finalists: 4,
};

/** Hops among nearly hard spheres. */
export const refining = {
  /** The softness of the hardest and the softest level of the continuation, and the factor between levels. */
  levels: { hardest: 1e-4, softest: 0.012, ratio: 8 },
  /** A trial may be larger by about this share, for each unit of the softness at which it begins. */
  heat: 0.07,
  accuracy: { skin: 0.4, leeway: 0.25 },
  steps: 1000,
  patience: 60,
  /** A level remembers so many minima. Two are the same if their means and gaps differ by these shares of the gap. */
  memory: { minima: 200, mean: 1e-3, gap: 0.05 },
};

export const decompression = {
  /** The greatest softness at which it begins, the one at which it ends, and the factor between levels. */
  softness: { first: 0.02, finest: 1e-11, ratio: 10 },
  /** Each level gets the least steps, and then up to the most within this share of the time that is left. */
  relax: { least: 25, most: 2500, share: 0.2 },
  /** Set aside for separation: this share of the time, or the time of so many steps if that is more. */
  reserve: { share: 0.4, steps: 120, largeSteps: 250 },
  /** Spheres are trapped if their overlap keeps this share from level to level. Some are then moved at this softness. */
  trapped: { share: 0.6, softness: 0.01 },
  /** Below this softness, a packing that does not promise to be the best is given up. */
  hopeless: 5e-3,
  /** A large packing is brought to a new pressure by so many affine steps, each with so many steps of relaxation. */
  affine: { turns: 6, steps: 8 },
};

export const separation = {
  /** At a fixed size, the energy has stalled if it keeps `share` while the steps grow by `growth`, from `steps` on. */
  stall: { share: 0.8, growth: 1.4, steps: 12 },
  /** The inflation is then divided by `ratio`, unless an overlap is `jammed` times as deep as it. */
  deflation: { ratio: 3, jammed: 5 },
  /** Under pressure: the first inflation in deepest overlaps, its limit, and the same for what each attempt adds. */
  inflation: { first: 1.2, mostFirst: 0.02, added: 0.6, mostAdded: 0.005, attempts: 12 },
  /** The steps of relaxation in each such attempt. */
  steps: { least: 30, most: 300 },
};

/** How rounds are spent: see `Protocol`. */
export const protocols = {
  usual: {
    annealShare: 0.55,
    chill: { share: 0, heat: 1 },
    hopHeat: [0.05, 0.015],
    hopSoftness: [0.025, 0.0027],
    hopTolerance: 0.023,
    dilates: true,
    decompressionSteps: 300,
    shortReserve: 0,
    polishReserve: 0.1,
    hardest: 1,
    breeding: 0,
    moves: { relocate: 0.2, flip: 0.08, swapCluster: 0 },
  },
  /** What a few spheres have instead. `heat` is a factor on the usual. */
  few: { annealShare: 0.25, hopTolerance: 6e-3, heat: 2.5, hardest: 100 },
  /**
   * A mixture that is not large. Swaps alone keep its network of contacts, which takes heat and softness to break.
   * `breeding` sets in between restarts of so many longest rounds, and with it this weight for flips. Melts then only
   * found the pool, and so many of them take the time of one.
   */
  mixed: { hopSoftness: [0.065, 0.005], heat: 4.5, breeding: [2, 4] as Range, flip: 0.3, melts: 7 },
  /** The `length` of a round is in shortest ones. */
  quench: { length: 10, hopSoftness: [0.015, 0.004], hopHeat: [0.1, 0.03], hopTolerance: 0.03 },
  heal: { length: 7, hopSoftness: [0.06, 0.005], hopHeat: [0.22, 0.08], hopTolerance: 0.05 },
  jumble: { length: 3, hopSoftness: [0.06, 0.006], refineShare: 0.45 },
  large: { annealShare: 0.8 },
  /**
   * Swaps go on sorting a mixture that has frozen, faster than hops do among many. So over these counts its `chill` sets in.
   * A long container needs more of the time to melt.
   */
  cold: { heat: 0.1, share: 0.4, longShare: 0.12, counts: [100, 1000] as Range },
  /** In a container with a neck. The softness of refining is `few` for a few spheres. */
  neck: { softness: [3e-3, 3e-4], few: 1e-4, polishReserve: 0.5 },
  /** For melts in which one size is dominant. */
  dominant: { refineShare: 0.3 },
  coarse: {
    annealShare: 0.2,
    hopHeat: [0.15, 0.045],
    hopSoftness: [0.13, 0.007],
    moves: { relocate: 0.4, flip: 1.2, swapCluster: 1 },
  },
  crystal: {
    annealShare: 0.35,
    refineShare: 0.55,
    hopHeat: [0.028, 0.008],
    hopSoftness: [0.007, 0.002],
    hopTolerance: 6e-3,
    dilates: false,
    decompressionSteps: 800,
    hardest: 4,
  },
} as const;

export const timing = {
  /** The shortest round, for each coordinate. */
  shortest: 1e-4,
  /** The longest round for a few mixed spheres or `equal` equal ones. Beyond, it grows as a power of the count. */
  longest: { seconds: 0.16, equal: 65 },
  /** A crystal's longest round in shortest ones, and the longest for polishing and for blocks in those of a crystal. */
  rounds: { crystal: 5, polish: 3, blocks: 6 },
  /** Rounds grow by this factor, so that good packings come early and the last round still has most of the time. */
  growth: 4,
  /** A round takes all the time that is left if that is less than so many times its length. */
  lastRound: 1.6,
  /** A restart of fixed work lasts so many shortest rounds, and at least so many seconds. */
  restart: { rounds: 25, least: 0.4 },
  /** A scout lasts as long as so many restarts of fixed work. Scouts get this share of the time in which nothing is gained. */
  scout: { restarts: 2, share: 0.5 },
  /**
   * Tangent placement gets `share` of a restart, or all of one that is shorter than `worthRounds` shortest rounds. No
   * rounds follow it with less time left than it takes to set them up: `setUp` for each sphere, and `leastSetUp`.
   */
  tangent: { share: 0.3, worthRounds: 0.5, setUp: 1e-5, leastSetUp: 0.01 },
  /** The least time that is given to reach a feasible packing. */
  grace: 0.02,
  /** The most of a restart that goes to constructive heuristics and to a given layout that overlaps, and of a round to its start. */
  shares: { construct: 0.85, overlapping: 0.3, place: 0.3 },
  /**
   * The share of a round that is kept for decompression: usually, after a long anneal, and at most. A mixture keeps a share
   * of its `shortest` round, unless that is more than the share for a `short` one.
   */
  reserve: { usual: 0.04, large: 0.12, most: 0.7, shortest: 0.4, short: 0.2 },
  /** A start this far behind the best gets half its weight, and none gets less than this share of it. */
  behind: { gap: 0.01, leastShare: 0.03 },
  /** A factor on the weight of reheating when a packing is given. */
  givenFavor: 6,
  /** A tiny problem's first round, how it grows while rounds disagree, and the score at which they agree. */
  tiny: { first: 1e-3, growth: 3, score: 3 },
};

/** How `SoftSystem.softnessScale` is chosen. */
export const hardness = {
  /** The share of rounds whose spheres may be harder than usual, and the least scale. */
  share: 0.5,
  least: 0.005,
  /** Each round that traps spheres halves the scale, while it is above this. */
  trapped: 0.2,
  /** If a few hard spheres need this share more room than soft ones promised, the scale is divided by `ratio`. */
  misled: { share: 0.02, ratio: 5 },
};

/** The first feasible packing: the softness for a given or a loose one, for a random one, and where that is left off. */
export const firstSoftness = { gentle: 1e-4, random: 0.02, enough: 1e-3 };

/**
 * A packing that is to stay as it is, but for its overlaps, is decompressed from the `first` softness to the `finest`. At a
 * fixed size it is separated by an `inflation`, and may stall after `patience` steps.
 */
export const mending = { first: 1e-3, finest: 1e-5, inflation: 0.02, patience: 100 };

/**
 * The pool's capacity, and the share by which two sizes must differ. Each round in vain sets a member back by up to
 * `patience` of the gap between the best and the fifth. Where contacts are compared, they are gaps up to `contactGap`, and
 * two members may have the share `likeness` of them in common.
 */
export const pooling = { members: 24, resolution: 5e-5, patience: 0.8, contactGap: 0.15, likeness: 0.6 };

/** For `weight` see `Start`. `from` is the progress of the anneal at which a round goes on: past 1 it only hops. */
export const starting = {
  tangent: { from: 0.01 },
  /** Its weight falls to nothing over these counts. */
  jumble: { weight: 6, counts: [100, 200] as Range },
  /** Spheres above `cut` are packed first if one is above `largest`. Each of the rest gets so many draws of a place. */
  largestFirst: { largest: 4, cut: 2, draws: 40 },
  /** Spheres below `cut` are inserted last, if they are this share of all. The rest have `timeShare` of the round. */
  smallestLast: { cut: 0.33, leastShare: 0.05, timeShare: 0.8 },
  /** A lattice is squeezed by up to this share, its pose climbs for up to e^`climb` steps, and its sites are jiggled. */
  lattice: { weight: 5, from: [0.2, 1.3], squeeze: 0.06, climb: 4, jiggle: 0.02 },
  /** The odds that it is not squeezed, that it is rows from wall to wall, and that it has a site for each sphere. */
  latticeOdds: { unsqueezed: 0.3, rows: 0.6, exact: 0.7 },
  /** A periodic crystal is one of the best so many. At these odds it has every site, and else lacks up to this share. */
  periodic: { choices: 12, exact: 0.5, lacking: 0.05 },
  /** Crystals are compared after so many steps at this softness. Each round makes a family seem `handicap` larger. */
  screening: { softness: 0.01, steps: 60, handicap: 0.002 },
  /** The greatest `BlockPlan.slack` and squeeze of tight blocks, and the share by which loose ones are spread. */
  blocks: { looseWeight: 1.3, tightWeight: 0.8, slack: 0.6, squeeze: 0.03, looseness: 2e-4 },
  /** The container grows after so many tries of a place. Those count as `work` for each coordinate. */
  oneByOne: { weight: 4, tries: 20, work: 100 },
  /**
   * Each replica makes so many `hops` in a cycle. A minimum is `known` if it is so like one of the last so many that were
   * quenched, and not lower by this `heat`.
   */
  tempering: {
    weight: 7,
    replicas: 4,
    heat: [0.27, 0.1] as Range,
    softness: 0.05,
    hops: 100,
    placeShare: 0.8,
    known: { likeness: 0.8, heat: 0.03, most: 200 },
  },
  /** A cut leaves a share of the spheres in this range. Of so many `draws`, the least in overlap and mismatch is taken. */
  offspring: { recombine: 10, rejoin: 1.5, cut: [0.25, 0.75] as Range, draws: 30, mismatchCost: 2 },
  reheat: { weight: 0.67, from: 0.45 },
  reheatCrystal: { weight: 1.5, from: 0.55 },
  /** For those two, `from` varies at random by `spread`, and adapts by `step` up to `most`. */
  warmth: { spread: 0.35, step: 0.1, most: 1.2 },
  /** Its weight among spheres of one size, and in a mixture that breeds. */
  polish: { weight: 6, inBreeding: 3, softness: [3e-4, 1e-5] },
  /** Its weight is halved after `patience` rounds without gain. */
  finish: { weight: 3, softness: [2e-6, 2e-8], patience: 4 },
} as const;

/** The least size for a code lattice is found to this share. Laying one counts as `work` for each coordinate. */
export const codeLattice = { precision: 1e-3, work: 100 };

/** For `weight` see `Move.weight`. Lengths in `stir` and `slide` are multiples of the lattice spacing. */
export const moving = {
  /** A weight is scaled within these bounds by how well the move pays. Each trial leaves `memory` of the record. */
  adaptation: { least: 0.3, most: 3, memory: 0.998 },
  /** A swap is the best of so many pairs, whose mean distance in rank is this share of the spheres. */
  swap: { draws: 12, spread: 0.03 },
  /** A pair's cost, beside stresses whose mean is 1, for a length's difference in radius and for a recent trial. */
  swapCost: { step: 7, tabu: 2 },
  /** A trial is half forgotten after so many changes for each sphere. A hop that changes nothing counts as `idle`. */
  tabu: { tenure: 0.1, idle: 0.05 },
  /** Two spheres are neighbours up to this gap. */
  flip: { gap: 0.2 },
  /** Radius and volume are shares of the large sphere's. The roundest of `draws` clusters is shrunk to `scale`. */
  cluster: { radius: 0.88, volume: [0.7, 1], members: 12, draws: 3, scale: 0.8 },
  /** A sphere may be `oversize` times too large for its hole, or have up to `smallest` times the least radius. */
  relocate: { oversize: 1.6, smallest: 1.3 },
  /** The most stressed of up to this share of the spheres is taken. */
  relocateStressed: { weight: 1, draws: 0.5 },
  drop: { weight: 2 },
  shake: { weight: 0.01, tinyWeight: 0.5, amplitude: [0.2, 1] },
  nudge: { weight: 1.5, amplitude: [0.02, 0.6] },
  /** The stirred ball has at least `reach`, and up to `extra` over the dimension more. */
  stir: { weight: 0.5, reach: 1.2, extra: 5, amplitude: 0.3, extraAmplitude: 0.4 },
  /** The squared distances to a neighbour and from a row's line, the depth of a side, and how far they slide. */
  slide: { weight: 0.2, neighbor: 1.3, row: 0.15, side: 0.3, step: [0.4, 1] },
  /** Holes are looked for again at the age `most`. A change of the packing adds to it, and so does a use. */
  holeAge: { most: 20, change: 0.3, use: 0.2 },
} as const;

/** Probes grow by `growth` at first, and by `decay` times as much at each further step. */
export const probing = {
  /** Among soft spheres. A probe begins within `spread` radii of a sphere, and the largest `kept` holes are kept. */
  soft: { most: 400, spread: 2.2, sight: 2.5, steps: 7, growth: 0.5, decay: 0.75, kept: 40 },
  /** Among hard ones, in shares of the widest hole that matters. Above 4D every probe is near every other. */
  hard: { most: 20_000, mostAbove4D: 300, sight: 1.6, steps: 14, growth: 0.5, decay: 0.7 },
  /** A hole counts as taken when a sphere nearby has left it less than this share of its room. */
  taken: 0.7,
};

/** The choice of spheres for a given container: see fill/selection.ts and fill/attempts.ts. */
export const selecting = {
  /** With fewer spheres than `across` to each axis, an attempt tries for at most `gain` times the best value. */
  allWall: { across: 3, gain: 1.5 },
  /** The usual `spread` of `choose`, its range as multiples of that, and the noise in an item type's merit. */
  spread: { usual: 0.04, least: 0.25, most: 8, noise: 0.7 },
  /** The odds that an attempt has a new selection, and that it varies the best layout and not the most promising. */
  odds: { fresh: 0.12, fromBest: 0.4 },
  /** Of up to `most` variants, the share `trading` also trade spheres. Those under `rattler` of the usual size lie in holes. */
  variants: { most: 24, trading: 0.7, rattler: 0.3 },
  /** With a choice of spheres, attempts grow by `least`, and by 1 more for each `count` spheres, up to `most`. */
  growth: { least: 1.15, count: 600, most: 2.5, withoutChoice: 2 },
  /** An attempt in vain takes `rate` of the way from the promised value to `floor` times the best. */
  doubt: { rate: 0.2, floor: 0.99 },
  /** The share of a random packing's density that relaxation alone reaches quickly. */
  loose: 0.88,
  /** Lattices are laid of up to `most` item types, each of which can fill `leastShare` of the container. */
  lattices: { most: 4, leastShare: 0.1 },
};

/** See fill/repair.ts. */
export const repairing = {
  /** The first inflation, and the steps before the energy may count as stalled. */
  inflation: 4e-3,
  patience: 60,
  /** The least and the most of the volume that the first removal takes, and how the least grows. */
  cut: { least: 0.001, most: 0.3, growth: 1.6 },
};

/** The search for a crystal that suits the container. */
export const posing = {
  /** Of each `period` of tries, so many are random poses. The climb returns to the best pose in every `revisit`. */
  tries: { period: 60, random: 20, revisit: 180 },
  /** The odds that a random pose has a densest lattice, lies on a wall, is turned, and is strained up to `strain`. */
  random: { densest: 0.85, onWall: 0.8, turned: 0.3, strained: 0.3, strain: 0.2 },
  /** A step is up to so many pitches. A draw below `turn` turns, below `shift` shifts, and above `strain` strains. */
  nudge: { step: 0.2, turn: 0.1, shift: 0.85, strain: 0.7 },
  /** Rows suit a box if the container has this share of its volume. Squeezed rows get this share of the effort. */
  rows: { leastShare: 0.3, squeezedEffort: 0.3 },
  /** A sphere below `none` times the spacing takes no site, one below `odd` an outer one, and from `several` up more. */
  sites: { none: 0.5, odd: 0.85, several: 1.2 },
};

export const bedding = {
  /** A restart of fixed work, in shortest rounds. One with no packing after so many rounds gives up. */
  restart: { glassy: 8, other: 3, failures: 20 },
  /** The volumes, over the jammed one, at which a first packing is tried for. */
  looseVolumes: [1.15, 1.4, 2, 4],
  /** No bed is denser than `fullest` times a jammed one. The inflation is `share` of the gap to that, within bounds. */
  inflation: { fullest: 1.03, share: 0.25, least: 0.004, most: 0.03 },
  /** Spheres that could crystallise anneal from this progress, for this share of a shortest round. */
  coldAnneal: { from: 0.45, share: 0.1 },
  /** The least progress from which a given packing is annealed. */
  resumeFrom: 0.5,
  /** Decompression wants this share of a shortest round, and gets between the least and the most of the time. */
  decompression: { wanted: 0.2, least: 0.1, most: 0.55, softness: 1e-8 },
  /** With time for fewer steps than this, a large bed is expanded instead, by these strains over the number of steps. */
  expansion: { steps: 1500, strains: [0.7, 1.8, 4] },
  /** The overlap at the bottom of a poured bed, as gravity is lowered. */
  pourSoftness: [0.03, 3e-3, 3e-4],
  /** The greatest bond order of a disordered bed. After so many refusals the container is taken to force the order. */
  order: { discs: 0.2, spheres: 0.12, walls: 0.08, chance: 1.2, refusals: 5 },
};

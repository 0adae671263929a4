import {
  type AnyProblem,
  type ContainerPlugin,
  type Containers,
  containerParameters,
  type GoalName,
  goalOf,
  limits,
  type Notice,
  type Order,
  pow,
  radiusOf,
  type SphereRow,
} from "@phipack/core";
import {
  type Code,
  countListed,
  defaultSizeOf,
  fault,
  freeParameters,
  hasOneContainer,
  inStockRow,
  isOpen,
  notice,
  type OrderModel,
  objectives,
  option,
  phrase,
  refuse,
  scalesAsWhole,
  usesGoals,
  withStockRow,
} from "@phipack/core/internal";
import { ballVolume, createContainer, sizeForVolume } from "@phipack/geometry";

function volumeOf(row: SphereRow, { dimension }: AnyProblem): number {
  return ballVolume(dimension) * pow(radiusOf(row), dimension);
}

/** The volume of the spheres whose number is stated, other than those that are pinned. */
function statedVolume(problem: AnyProblem): number {
  const stated = problem.spheres.filter((row) => !row.center && !isOpen(row));
  return stated.reduce((sum, row) => sum + ((row.count as number | undefined) ?? 1) * volumeOf(row, problem), 0);
}

/** Gives each "any" and each run an equal part of the volume that the other rows leave, to the nearest sphere. */
function countsForVolume(problem: AnyProblem, volume: number): SphereRow[] {
  const sources = new Set(problem.spheres.flatMap((row, at) => (isOpen(row) ? [row.run ?? -1 - at] : [])));
  const each = (volume - statedVolume(problem)) / sources.size;
  if (each < 0)
    throw fault("conflict", "The rows with a count already take more room than the density allows.", "density");
  const left = new Map<number, number>();
  return problem.spheres.flatMap(({ run, ...row }) => {
    const own = volumeOf(row, problem);
    if (run === undefined) return row.count === "any" ? { ...row, count: Math.round(each / own) } : row;
    const room = left.get(run) ?? each;
    left.set(run, room < own / 2 ? -1 : room - own);
    return room < own / 2 ? [] : row;
  });
}

/** Puts the size or the counts that a density sets in its place. */
function withoutDensity({ density, ...problem }: AnyProblem, plugin: ContainerPlugin): AnyProblem {
  if (density === undefined) return problem;
  const refuseDensity = (reason: string, code: Code = "conflict"): never => {
    throw fault(code, `${reason}.`, "density");
  };
  if ((problem.goal ?? "fit") !== "fit")
    refuseDensity(`A density makes the goal fit, so it cannot go with the goal ${problem.goal}`);
  const container = createContainer(problem, plugin);
  if (!problem.spheres.some(isOpen)) {
    if (problem.size !== undefined)
      refuseDensity('A density with counts sets the size; leave out the size, or make a count "any"');
    const size = Number(sizeForVolume(container, statedVolume(problem) / density).toPrecision(11));
    if (!(size >= limits.smallestLength && size <= limits.largestLength))
      refuseDensity("The density gives a size beyond the limits", "over-limit");
    return { ...problem, goal: "fit", size };
  }
  const size =
    problem.size ??
    defaultSizeOf(plugin) ??
    refuseDensity('A density with a count of "any" needs a size; give one, or a count', "missing");
  const counted = {
    ...problem,
    goal: "fit" as const,
    size,
    spheres: countsForVolume(problem, density * container.volume(size)),
  };
  const count = countListed(counted);
  if (!(count <= limits.count))
    refuseDensity(`The density takes ${count} spheres, which is past the limit of ${limits.count}`, "over-limit");
  if (count === 0) refuseDensity("The density is less than that of one sphere");
  return counted;
}

/** A note if the whole spheres of a model miss the density that was asked for by more than a hundredth of it. */
export function noteDensity({ density }: Order, { binTypes: [{ problem, container, size }] }: OrderModel): Notice[] {
  if (density === undefined) return [];
  const reached = statedVolume(problem) / createContainer(problem, container).volume(size as number);
  if (!(Math.abs(reached / density - 1) > 0.01)) return [];
  const nearest = `The nearest that whole spheres come to the density ${density} is ${Number(reached.toPrecision(4))}`;
  const message = `${nearest}; to meet it, give a count in place of the size, or a larger container.`;
  return [notice("adjusted", message, "density", { given: density, reached })];
}

/** Whether the first solution format can hold the problem's container. */
function isFirstFormatShape(problem: AnyProblem, plugin: ContainerPlugin): boolean {
  if (defaultSizeOf(plugin) !== undefined) return false;
  const given = freeParameters(problem.container).length > 0 ? problem.container : containerParameters(plugin, problem);
  return plugin.parameters.every((spec) => !spec.needsFormat2 || (given[spec.name] ?? spec.default) === spec.default);
}

function refuseOpenCount(problem: Order, goal: GoalName): void {
  const open = problem.spheres.findIndex(isOpen);
  if (open < 0 || objectives[goal].mayLeaveOut) return;
  const message = `The goal ${goal} places every sphere, so it needs their number: give a count in place of "any".`;
  throw fault("conflict", message, `spheres[${open}].count`);
}

const placesNothing = ({ spheres }: Order): boolean => spheres.every(({ center, count }) => center || count === 0);

function resolveStock(order: Order, plugins: readonly ContainerPlugin[]): Order {
  const { spheres, stock: rows = [], ...rest } = order;
  const goal = goalOf(order);
  refuseOpenCount(order, goal);
  if (placesNothing(order)) throw fault("conflict", "Every sphere is pinned, so no stock is needed.", "spheres");
  const stock = rows.map((row, at) =>
    inStockRow(at, () => {
      const plugin = plugins[at];
      createContainer(withStockRow(order, at), plugin);
      const size =
        row.size ?? defaultSizeOf(plugin) ?? refuse("size", `the ${plugin.sizeName} of the ${plugin.name}`, undefined);
      return { ...row, container: { ...row.container, type: plugin.name }, ...(size !== 1 && { size }) };
    }),
  );
  return { ...rest, goal, stock, spheres };
}

function resolveOneContainer(valid: AnyProblem, plugin: ContainerPlugin): AnyProblem {
  const named = { ...valid, container: { ...valid.container, type: plugin.name } };
  if (!usesGoals(named) && isFirstFormatShape(named, plugin)) return named;
  const { spheres, goal: stated, size: given = defaultSizeOf(plugin), ...rest } = withoutDensity(named, plugin);
  const isRanged = freeParameters(named.container).length > 0;
  const goal = goalOf({ ...rest, spheres, goal: stated, size: isRanged ? undefined : given });
  refuseOpenCount({ ...rest, spheres }, goal);
  if (objectives[goal].isSizeFree) {
    if (placesNothing({ ...rest, spheres })) {
      throw fault(
        "conflict",
        "Every sphere is pinned, and those may cross walls, so no size is the smallest.",
        "spheres",
      );
    }
    if (!scalesAsWhole(plugin) || spheres.every(({ center }) => !center)) return { ...rest, goal, spheres };
    throw fault(
      "conflict",
      `Pinned spheres cannot go with the goal ${goal}: the ${plugin.name} would move under them.`,
      "goal",
    );
  }
  if (objectives[goal].scalesItems && placesNothing({ ...rest, spheres }))
    throw fault(
      "conflict",
      "Every sphere is pinned, and pins keep their size, so there is nothing to scale.",
      "spheres",
    );
  if (given !== undefined) return { ...rest, goal, size: given, spheres };
  const why = stated === undefined ? 'As many as fit ("any")' : `The goal ${goal}`;
  const or = stated === undefined ? ", or give a count" : "";
  throw fault(
    "missing",
    phrase`${why} needs a size: give the container's ${plugin.sizeName} as ${option("size")}${or}.`,
    "size",
  );
}

/**
 * The problem as it is solved and recorded. One that the first solution format can hold stays as it is. Any other comes
 * back with its goal and size stated and no density, or gets an `InputError` if its keys do not agree.
 */
export function resolveProblem(valid: AnyProblem, plugin: ContainerPlugin): AnyProblem;
export function resolveProblem(valid: Order, containers: Containers): Order;
export function resolveProblem(valid: Order, containers: Containers): Order {
  const plugins = [containers].flat();
  return hasOneContainer(valid) ? resolveOneContainer(valid, plugins[0]) : resolveStock(valid, plugins);
}

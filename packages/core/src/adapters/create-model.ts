import type { BinType, ItemType, Model, Objective, Obstacle, OrderModel } from "../model/model.js";
import { containerParameters } from "../parse/parameters.js";
import { type ContainerPlugin, type Containers, defaultSizeOf } from "../plugins/container.js";
import { type AnyProblem, hasOneContainer, type Order, radiusOf, sphereValue, type Tag } from "../problem/problem.js";
import { objectiveOf, withStockRow } from "./goal.js";

function itemTypeOf(problem: Order, at: number, { mayLeaveOut, itemValue = sphereValue }: Objective): ItemType {
  const row = problem.spheres[at];
  const { count = 1, required, center, label, run, innerDiameter = 0, mass = 0, group } = row;
  const most = center ? 0 : count === "any" ? Infinity : count;
  return {
    radius: radiusOf(row),
    hole: innerDiameter / 2,
    wallClearance: row.wallClearance ?? problem.clearance?.wall ?? 0,
    mass,
    group,
    class: row.class,
    label,
    least: count === "any" || (mayLeaveOut && !required) ? 0 : most,
    most,
    value: itemValue(problem, at),
    run,
  };
}

type Offer = Pick<BinType, "container" | "size" | "supply" | "obstacles" | "group"> & { readonly cost?: number };

/** With no `cost`, a bin costs its volume. */
function binTypeOf(problem: AnyProblem, offer: Offer): BinType {
  const { maxMass = Infinity, maxFill = Infinity, dimension } = problem;
  const { container, size } = offer;
  let volume: number | undefined;
  const measure = (): number => {
    volume ??= container.create(containerParameters(container, problem), dimension).volume(size as number);
    return volume;
  };
  return {
    ...offer,
    maxMass,
    maxFill,
    problem,
    // Fourteen digits drop the rounding error of a product, so that equal areas cost the same.
    cost: offer.cost ?? Number(measure().toPrecision(14)),
    get volume() {
      return measure();
    },
  };
}

/** The model of a valid problem. A density must already have been replaced by the size or the counts that it sets. */
export function createModel(problem: AnyProblem, container: ContainerPlugin): Model;
export function createModel(problem: Order, containers: Containers): OrderModel;
export function createModel(problem: Order, containers: Containers): OrderModel {
  const { dimension, spheres, stock = [], periodic = [], structure = "densest", maxBins = Infinity } = problem;
  const { pair = 0, wall = 0, lid = 0, pairs = [], classes = [] } = problem.clearance ?? {};
  const plugins = [containers].flat();
  const asDrawn = defaultSizeOf(plugins[0]);
  const objective = objectiveOf({ ...problem, size: problem.size ?? asDrawn });
  const obstacles: Obstacle[] = [];
  for (const [itemType, { center }] of spheres.entries()) if (center) obstacles.push({ itemType, center });
  const binTypes = stock.map(({ size = 1, count = "any", cost, group }, row) => {
    const supply = count === "any" ? Infinity : count;
    return binTypeOf(withStockRow(problem, row), { container: plugins[row], size, cost, supply, obstacles, group });
  });
  if (hasOneContainer(problem)) {
    const size = problem.size ?? (objective.isSizeFree ? undefined : asDrawn);
    const { supply } = objective;
    binTypes.push(binTypeOf(problem, { container: plugins[0], size, cost: 1, supply, obstacles, group: undefined }));
  }
  return {
    objective,
    itemTypes: spheres.map((_, row) => itemTypeOf(problem, row, objective)),
    binTypes,
    maxBins,
    clearance: { pair, wall, lid, pairs, classes },
    space: { dimension, isPeriodic: periodic.includes(true), structure },
    problem,
  };
}

/** The same items, with one of the bin types alone. Its layouts have the bin type 0. */
export function withBinType(model: OrderModel, binType: number): Model {
  const own = model.binTypes[binType];
  const objective = hasOneContainer(model.problem) ? model.objective : objectiveOf(own.problem);
  return { ...model, objective, binTypes: [own], problem: own.problem };
}

/** The bin types that serve a group. */
export const binTypesFor = ({ binTypes }: OrderModel, group: Tag | undefined): number[] =>
  [...binTypes.keys()].filter((k) => (binTypes[k].group ?? group) === group);

/** What `createModel` was given. */
export const containersOf = ({ binTypes }: OrderModel): Containers => binTypes.map(({ container }) => container);

import type { ContainerParameters, ContainerPlugin, ContainerSpec, DrawnShape } from "@phipack/core";
import { check, is, type Rule, refuse } from "@phipack/core/internal";
import { type BoundaryContainers, boundaryContainers } from "@phipack/geometry";

type Given = Readonly<Record<string, unknown>>;

/** The numbers of a shape in flat lists. Two shapes are the same if these are. */
export interface Lists {
  readonly vertices: Float64Array;
  /** How the vertices are joined: the corners of each triangle, or where each ring starts. */
  readonly numbers: Int32Array;
}

export type Shape = ReturnType<DrawnShape["written"]>;

interface ShapeType extends Pick<ContainerPlugin, "name" | "summary"> {
  readonly dimension: number;
  readonly example: ContainerSpec;
  /** What the parameters must be. */
  readonly rule: Rule;
  /** Lists the numbers of valid parameters. Its result is not cached, so it must do no geometry. */
  flatten(given: Given): Lists;
  /** Refuses what is not a closed shape. */
  close(lists: Lists): Shape;
}

interface Known extends Lists {
  readonly shape: Shape;
  containers?: BoundaryContainers;
}

function isSame(a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  if (a.length !== b.length) return false;
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return false;
  return true;
}

export function drawnPlugin({ name, summary, dimension, example, rule, flatten, close }: ShapeType): ContainerPlugin {
  // Every restart, verification and picture asks for the same shape, often in a copy. It is known by its numbers, since
  // a caller may have changed its lists in the meantime.
  let recent: Known[] = [];
  const recall = (given: Given): Known => {
    check(rule, given, "container");
    const lists = flatten(given);
    const known = recent.find((one) => isSame(one.vertices, lists.vertices) && isSame(one.numbers, lists.numbers));
    if (known) return known;
    recent = [{ ...lists, shape: close(lists) }, ...recent.slice(0, 1)];
    return recent[0];
  };
  const containersOf = (given: Given): BoundaryContainers => {
    const known = recall(given);
    known.containers ??= boundaryContainers(known.shape, dimension);
    return known.containers;
  };

  const read = ({ type: _, ...given }: ContainerSpec): ContainerParameters => {
    const keys = Object.keys(example);
    check(is.onlyKeys(keys), given, "container");
    const [, key] = keys;
    if (!given[key]) refuse(`container.${key}`, `a list of ${key}, or a drawing's file as the container`, given[key]);
    recall(given);
    return given as ContainerParameters;
  };

  return {
    kind: "container",
    name,
    summary,
    sizeName: "scale factor",
    parameters: [],
    drawn: { dimension, example, read, written: (container) => recall(container).shape },
    create: (parameters) => containersOf(parameters)[parameters.centered ? "centered" : "asDrawn"],
    exactWalls: () => [],
    rescale(parameters, unit) {
      const { centroid, length } = containersOf(parameters);
      return { parameters: { ...parameters, centered: 1 }, sizeUnit: unit / length, origin: centroid };
    },
  };
}

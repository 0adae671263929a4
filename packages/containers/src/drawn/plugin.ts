import {
  type Boundary,
  type ContainerParameters,
  type ContainerPlugin,
  type ContainerSpec,
  InputError,
} from "@phipack/core";
import { suggest } from "@phipack/core/internal";
import { type BoundaryContainers, boundaryContainers } from "@phipack/geometry";

type Given = Readonly<Record<string, unknown>>;

/** The numbers of a shape in flat lists. Two shapes are the same if these are. */
export interface Lists {
  readonly vertices: Float64Array;
  /** How the vertices are joined. */
  readonly numbers: Int32Array;
}

export interface Shape extends Boundary {
  pathOf(vertex: number): string;
}

interface Kind extends Pick<ContainerPlugin, "name" | "summary"> {
  readonly dimension: number;
  readonly example: ContainerSpec;
  /** Refuses what is not of the right form. It runs at every call, so it does no geometry. */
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

export function drawnPlugin({ name, summary, dimension, example, flatten, close }: Kind): ContainerPlugin {
  // Every start, verification and picture asks for the same shape, often in a copy. It is known by its numbers, since
  // a caller may have changed its lists in the meantime.
  let recent: Known[] = [];
  const recall = (given: Given): Known => {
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
    const unknown = Object.keys(given).find((key) => !keys.includes(key));
    if (unknown !== undefined) {
      const message = `Unknown key ${JSON.stringify(unknown.slice(0, 40))} in container; ${suggest(unknown, keys)}`;
      throw new InputError(message, `container.${unknown}`);
    }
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

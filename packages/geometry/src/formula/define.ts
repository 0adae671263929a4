import type { ContainerParameters, ContainerPlugin, ParameterSpec } from "@phipack/core";
import { isInputError, Rational } from "@phipack/core";
import { fault, quote } from "@phipack/core/internal";
import type { BoundaryContainers } from "../boundary/containers.js";
import { distanceContainers, formulaContainers } from "./containers.js";
import { createMemory } from "./recall.js";
import { dimensionOfFormula, isReserved, readFormula } from "./text/read.js";

/** A default, or more of what a `ParameterSpec` says. */
export type ParameterDefinition =
  number | Partial<Pick<ParameterSpec, "default" | "description" | "example" | "allowZero">>;

/** A shape at size 1. Give exactly one of `inside` and `distance`. */
export interface ContainerDefinition<Name extends string = string> {
  /** The `type` in a problem file. */
  readonly name: string;
  readonly summary?: string;
  /** The only dimension in which it exists. That of a formula is read from its text. */
  readonly dimension?: number;
  readonly parameters?: Readonly<Record<Name, ParameterDefinition>>;
  /** A formula, which may name the parameters. Packings in it are proved feasible. */
  readonly inside?: string;
  /** The distance from a point to the boundary, with one sign inside and the other outside. It must not keep `point`. */
  distance?(point: readonly number[], parameters: Readonly<Record<Name, number>>): number;
}

/** No parameter can have this name. */
const centered = "is centered";

/** The members of a plugin whose size is a scale factor about the origin, and 1 by default. */
export function scaledMembers(
  containersOf: (parameters: ContainerParameters, dimension: number) => BoundaryContainers,
): Pick<ContainerPlugin, "kind" | "sizeName" | "defaultSize" | "scalesAsWhole" | "create" | "rescale"> {
  return {
    kind: "container",
    sizeName: "scale factor",
    defaultSize: 1,
    scalesAsWhole: true,
    create: ({ [centered]: isCentered, ...parameters }, n) =>
      containersOf(parameters, n)[isCentered ? "centered" : "asDrawn"],
    rescale(parameters, unit, n) {
      const { centroid, length } = containersOf(parameters, n as number);
      return { parameters: { ...parameters, [centered]: 1 }, sizeUnit: unit / length, origin: centroid };
    },
  };
}

function refuse(name: unknown, reason: string): never {
  throw fault("bad-plugin", `defineContainer${typeof name === "string" ? ` for ${quote(name)}` : ""}: ${reason}.`);
}

function specOf({ name: owner, inside }: ContainerDefinition, name: string, given: ParameterDefinition): ParameterSpec {
  if (!/^[A-Za-z_]\w*$/.test(name) || name === "type" || (inside !== undefined && isReserved(name)))
    refuse(owner, `a parameter cannot be named ${quote(name)}`);
  const own = typeof given === "object" && given !== null ? given : { default: given as number };
  const { example = own.default ?? 1 } = own;
  if (![example, own.default ?? 0].every((value) => Number.isFinite(value) && value >= 0))
    refuse(owner, `the parameter ${name} must be a number, and not negative`);
  return { name, kind: "length", description: name, allowZero: own.default === 0, ...own, example };
}

const constantsOf = (parameters: ContainerParameters): Record<string, Rational> =>
  Object.fromEntries(Object.entries(parameters).map(([name, value]) => [name, Rational.of(value as number)]));

/**
 * A container plugin from a formula or a signed distance. Its size is a scale factor about the origin, and 1 unless one is
 * given or sought. Throws an `InputError` for a definition that is at fault.
 */
export function defineContainer<Name extends string = never>(definition: ContainerDefinition<Name>): ContainerPlugin {
  const { name, inside, distance, summary = inside ?? name } = definition;
  if (typeof name !== "string" || !/^[^\s:]+$/.test(name)) refuse(name, "it needs a name, with no space or colon");
  const isFormula = typeof inside === "string" && distance === undefined;
  if (!isFormula && !(typeof distance === "function" && inside === undefined))
    refuse(name, "it needs either `inside`, a formula as text, or `distance`, a function");
  const parameters = Object.entries<ParameterDefinition>(definition.parameters ?? {}).map(([key, given]) =>
    specOf(definition, key, given),
  );
  const { dimension = isFormula ? dimensionOfFormula(inside) : undefined } = definition;
  const common = { name, summary, parameters, ...(dimension !== undefined && { dimension }) };

  if (!isFormula) {
    const recall = createMemory<BoundaryContainers>();
    const containersOf = (given: ContainerParameters, n: number): BoundaryContainers =>
      recall(JSON.stringify([n, given]), () =>
        distanceContainers((point) => distance?.(point, given as Record<Name, number>) as number, n, name),
      );
    return { ...common, ...scaledMembers(containersOf) };
  }
  try {
    readFormula(
      inside,
      dimension as number,
      constantsOf(Object.fromEntries(parameters.map((p) => [p.name, p.example]))),
    );
  } catch (error) {
    if (!isInputError(error)) throw error;
    refuse(name, error.message.replace(/^./, (first) => first.toLowerCase()).slice(0, -1));
  }
  const members = scaledMembers((given, n) => formulaContainers(inside, n, constantsOf(given)));
  return { ...common, byFormula: { inside }, ...members };
}

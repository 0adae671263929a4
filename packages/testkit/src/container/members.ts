// Whether the members are there at all. The other checks would stumble over a missing one, and blame something else.
import type { Container, ContainerPlugin } from "@phipack/core";
import { problemRules } from "@phipack/core/internal";
import { ensure, ensureMembers, rounded } from "../check.js";

export function checkDeclarations({ dimension = 2, parameters }: ContainerPlugin): void {
  const flaw = problemRules.dimension.flawIn(dimension);
  ensure(!flaw, () => `The plugin's dimension must be ${flaw?.wanted}.`);
  for (const [at, spec] of parameters.entries()) {
    ensureMembers(spec, `parameters[${at}]`, { name: "string", example: "number" });
    ensure(
      ["length", "ratio", "integer"].includes(spec.kind),
      () => `The parameter ${spec.name} needs kind, which is "length", "ratio" or "integer".`,
    );
  }
}

export function checkMembers(plugin: ContainerPlugin, container: Container, n: number): void {
  const members = { dimension: "number", walls: "list", volume: "function", bounds: "function" };
  ensureMembers(container, "What create returns", members);
  ensure(
    container.dimension === n,
    () =>
      `In ${n}D, create returns the dimension ${container.dimension}. If it has no other, set the plugin's dimension.`,
  );
  ensure(container.walls.length > 0, () => "The list of walls is empty.");
  for (const [at, wall] of container.walls.entries()) {
    ensureMembers(wall, `walls[${at}]`, { name: "string", evaluate: "function" });
    ensure(["wall", "lid"].includes(wall.clearance), () => `walls[${at}] needs clearance, which is "wall" or "lid".`);
  }
  ensure(
    plugin.drawn || !plugin.scalesAsWhole === !container.scalesAsWhole,
    () => "Set scalesAsWhole on both the plugin and what create returns, or on neither.",
  );
}

export function checkMeasures(container: Container, size: number): void {
  const volume = container.volume(size);
  ensure(Number.isFinite(volume), () => `volume gives ${volume}, but must give a finite number.`);
  ensure(size > 1e-290 && size < 1e290, () => "volume must grow from 0 without limit as the size does, but does not.");
  const bounds = container.bounds(size);
  ensureMembers(bounds, "What bounds returns", { low: "list", high: "list" });
  const { low, high } = bounds;
  const n = container.dimension;
  ensure(
    low.length === n && high.length === n && low.every((least, k) => least < high[k] && high[k] - least < Infinity),
    () => rounded`bounds(${size}) goes from ${low} to ${high}. Give ${n} finite numbers in each, with low under high.`,
  );
}

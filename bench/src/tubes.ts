// Hundreds and thousands of mixed spheres in long containers, in this build and in another at the same moment.
import { createRandom } from "@phipack/core";
import type { Problem } from "phipack";
import { compareBuilds } from "./lib/builds.js";
import type { NamedProblem } from "./problems/generated.js";

function tube(name: string, dimension: number, container: Problem["container"], count: number): NamedProblem {
  const random = createRandom(2024);
  const spheres = Array.from({ length: count }, () => ({ radius: Number((0.5 + random.next()).toPrecision(5)) }));
  return { name, dimension, container, spheres };
}

await compareBuilds([
  tube("strip-1000", 2, { type: "box", base: [14] }, 1000),
  tube("strip-5000", 2, { type: "box", base: [25] }, 5000),
  tube("tube-500", 3, { type: "cylinder", radius: 4 }, 500),
  tube("tube-3000", 3, { type: "cylinder", radius: 5.5 }, 3000),
]);

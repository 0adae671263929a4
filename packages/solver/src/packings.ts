import { type Arrangement, expandSpheres, type Packing, type Problem } from "@phipack/core";

/** An arrangement in the compact form that passes between threads. */
export function flatten({ spheres, size }: Arrangement): Packing {
  return { centers: Float64Array.from(spheres.flatMap((sphere) => sphere.center)), size };
}

export function unflatten(problem: Problem, { centers, size }: Packing): Arrangement {
  const n = problem.dimension;
  const spheres = expandSpheres(problem).map(({ radius, label }, i) => ({
    radius,
    center: Array.from(centers.subarray(i * n, (i + 1) * n)),
    ...(label === undefined ? {} : { label }),
  }));
  return { problem, size, spheres };
}

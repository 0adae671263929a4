/**
 * What the answer to a goal settles. The verifier, the files, the pictures and the words go by this, not by the goal.
 *
 * - `size`: the container's size, with every sphere placed.
 * - `layout`: only where the spheres lie, in one container of the given size.
 * - `value`: which spheres are placed; rows that are not required may be left out.
 * - `bins`: how many copies of the container there are, and which holds each sphere.
 */
export type Aim = "size" | "layout" | "value" | "bins";

const table = {
  smallest: { aim: "size", summary: "The least size that holds every sphere" },
  fit: { aim: "layout", summary: "Every sphere in the container of the given size" },
  fill: { aim: "value", summary: "The spheres of greatest total value that one container holds" },
  fewest: { aim: "bins", summary: "Every sphere, in as few copies of the container as it can" },
} as const;

export type GoalName = keyof typeof table;

/** The goals that a problem may state. The solver has a file for each. */
export const goals: Readonly<Record<GoalName, { readonly aim: Aim; readonly summary: string }>> = table;

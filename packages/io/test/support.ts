import * as containers from "@phipack/containers";
import { isInputError } from "@phipack/core";
import { dataFormats, readProblem } from "../src/index.js";

export const plugins = Object.values(containers)
  .flat()
  .filter((plugin) => plugin.kind === "container");

export const pluginOf = ({ problem }) => plugins.find(({ name }) => name === problem.container.type);

export const formatOf = (extension) => dataFormats.find((format) => format.extension === extension);

export const write = (extension, solution) => formatOf(extension).write(solution, pluginOf(solution));

export const inBall = { container: { type: "ball" }, dimension: 2 };

/** Reads a table, and returns its unit, its spheres and the notes on it. */
export function readTable(input, options = {}) {
  const notes = [];
  const { unit, spheres } = readProblem(input, { ...inBall, ...options, onNote: (note) => notes.push(note) });
  return { unit, spheres, notes: notes.join("\n") };
}

/** The `InputError` that `read` throws. */
export function refusal(read) {
  try {
    read();
  } catch (error) {
    if (isInputError(error)) return error;
    throw error;
  }
  throw new Error("The input was accepted.");
}

/** The options that an error or a note names, each as an object with one key. */
export const mentions = ({ parts }) => parts.flatMap(({ option, value }) => (option ? { [option]: value } : []));

/** An arrangement of rows `[radius, ...center]`. */
export function arrange(container, size, rows) {
  const spheres = rows.map(([radius, ...center]) => ({ radius, center }));
  const problem = { dimension: spheres[0].center.length, container, spheres: rows.map(([radius]) => ({ radius })) };
  return { problem, size, spheres };
}

export const diameterOf = (row) => row.diameter ?? 2 * row.radius;

/** Such as "3×4.8 2×3.2 mm". */
export function brief({ spheres, unit }) {
  const rows = spheres.map((row) => (row.count ? `${row.count}×` : "") + diameterOf(row));
  return [...rows, ...(unit ? [unit] : [])].join(" ");
}

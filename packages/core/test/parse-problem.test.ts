import { describe, expect, test } from "vitest";
import { type ContainerPlugin, containerParameters, expandSpheres, findPlugin, parseProblem } from "../src/index.js";

const valid = { dimension: 3, container: { type: "ball" }, spheres: [{ radius: 1, count: 3 }] };
const row = (sphere: unknown) => ({ ...valid, spheres: [{ radius: 1 }, sphere] });
const pairs = (...entries: unknown[]) => ({ ...valid, clearance: { pairs: entries } });
const refusal = (field: string, text: string) =>
  expect.objectContaining({ name: "InputError", field, message: expect.stringContaining(text) });

test.each([
  [row({ radius: 0 }), "spheres[1].radius", "positive number, not 0"],
  [row({ diameter: -1 }), "spheres[1].diameter", "not -1"],
  [row({ radius: Number.NaN }), "spheres[1].radius", "not NaN"],
  [row({ radius: "2" }), "spheres[1].radius", 'not "2"'],
  [row({ radius: Infinity }), "spheres[1].radius", "limits"],
  [row({ radius: 1, diameter: 2 }), "spheres[1]", "exactly one"],
  [row({ radius: 1, count: 2.5 }), "spheres[1].count", "whole number"],
  [row({ radius: 1, count: 1e9 }), "spheres[1].count", "limit of 2000000"],
  [row({ radius: 1, count: 2_000_000 }), "spheres", "limit of 2000000"],
  [row({ radius: 1, label: 7 }), "spheres[1].label", "text"],
  [row({ raduis: 1 }), "spheres[1].raduis", 'did you mean "radius"?'],
  [row(Object.create({ radius: -1 })), "spheres[1].radius", "not -1"],
  [row(null), "spheres[1]", "an object"],
  [{ ...valid, spheres: [{ radius: 1, count: 0 }] }, "spheres", "at least one"],
  [{ ...valid, dimension: 1 }, "dimension", "2 or more"],
  [{ ...valid, dimension: 1e6 }, "dimension", "limit of 32"],
  [{ ...valid, container: undefined }, "container", "is missing"],
  [{ ...valid, clearance: { lid: -1 } }, "clearance.lid", "zero or a positive number"],
  [pairs([0, 3, 1]), "clearance.pairs[0][1]", "from 0 to 2"],
  [pairs([1, 1, 1]), "clearance.pairs[0]", "twice"],
  [pairs([0, 1]), "clearance.pairs[0]", "[sphere, sphere, gap]"],
  [pairs([0, 1, 1], [1, 0, 2]), "clearance.pairs[1]", "different clearance"],
])("refusal %# names its field", (problem, field, text) => {
  expect(() => parseProblem(problem)).toThrow(refusal(field, text));
});

test("spheres are numbered in order, skipping a count of 0, and take the nearest clearance", () => {
  const spheres = [
    { radius: 2, count: 2 },
    { radius: 9, count: 0 },
    { diameter: 3, wallClearance: 0, label: "x" },
  ];
  expect(expandSpheres(parseProblem({ ...valid, clearance: { wall: 0.5 }, spheres }))).toEqual([
    { radius: 2, wallClearance: 0.5, group: 0 },
    { radius: 2, wallClearance: 0.5, group: 0 },
    { radius: 1.5, wallClearance: 0, label: "x", group: 2 },
  ]);
});

describe("plugins", () => {
  const tray = {
    kind: "container",
    name: "tray",
    parameters: [
      { name: "base", kind: "length", list: "n-1" },
      { name: "ribs", kind: "integer", default: 4 },
    ],
  } as unknown as ContainerPlugin;
  const read = (given: object) => containerParameters(tray, { dimension: 3, container: { type: "tray", ...given } });

  test("parameters get their defaults", () => {
    expect(read({ base: [1, 2] })).toEqual({ base: [1, 2], ribs: 4 });
  });

  test.each([
    [{}, "container.base", "is missing"],
    [{ base: [1] }, "container.base", "2 numbers in 3 dimensions"],
    [{ base: [1, 0] }, "container.base[1]", "positive"],
    [{ base: [1, 2], ribs: 1.5 }, "container.ribs", "whole number"],
    [{ bsae: [1, 2] }, "container.bsae", 'did you mean "base"?'],
  ])("parameters %j are refused", (given, field, text) => {
    expect(() => read(given)).toThrow(refusal(field, text));
  });

  test("a later plugin replaces an earlier one, and an unknown name gets a suggestion", () => {
    const later = { ...tray };
    expect(findPlugin([tray, later], "container", "tray")).toBe(later);
    expect(() => findPlugin([tray], "container", "try")).toThrow(refusal("container.type", 'did you mean "tray"?'));
    expect(() => findPlugin([tray], "strategy", "tray")).toThrow(refusal("strategy", "none to choose from"));
  });
});

import { describe, expect, test } from "vitest";
import { ball, box, cone, cube, cylinder } from "../../../containers/src/index.js";
import { cellFor, ownImageCheck, refuseBadCell } from "../../src/space/cell.js";
import { openAxes } from "../../src/space/open-axes.js";

const open = (plugin, parameters, periodic) =>
  openAxes(plugin.create(parameters, periodic.length), { container: { type: plugin.name }, periodic });

describe("a periodic axis", () => {
  test("loses its two walls, and has the length that was between them", () => {
    const { container, lengths } = open(box, { base: [3, 5] }, [false, true, true]);
    expect(lengths).toEqual({ fixed: [0, 5, 0], growth: [0, 0, 1] });
    expect(container.walls).toHaveLength(2);
    expect(container.volume(2)).toBe(30);
    expect(open(cylinder, { radius: 2, innerRadius: 0 }, [false, false, true]).container.walls).toHaveLength(1);
  });

  test.each([
    [ball, {}, [true, false]],
    [cylinder, { radius: 2, innerRadius: 0 }, [true, false, false]],
    [cone, { slope: 1, baseRadius: 1 }, [false, false, true]],
  ])("is refused where a wall varies along it (%#)", (plugin, parameters, periodic) => {
    expect(() => open(plugin, parameters, periodic)).toThrow(/cannot be periodic/);
  });

  test("lets two spheres be half the cell's diagonal apart", () => {
    expect(open(cube, {}, [true, true, true]).container.leastSizeForPair({}, {}, 3)).toBeCloseTo(6 / Math.sqrt(3), 12);
    expect(open(box, { base: [6] }, [true, true]).container.leastSizeForPair({}, {}, 5)).toBeCloseTo(8, 12);
  });
});

const strip = (spheres, pair = 0) => ({
  dimension: 2,
  container: { type: "box", base: [0.3] },
  periodic: [true, false],
  clearance: { pair },
  spheres,
});

test("a cell is at least as long as its widest sphere with its clearance, and as its pins need", () => {
  const lengths = { fixed: [0, 1], growth: [0, 2] };
  const rows = [{ radius: 3 }, { radius: 50, count: 0 }];
  expect(cellFor(strip(rows, 4), lengths, 2).leastSize).toBe(2);
  expect(cellFor(strip([{ radius: 1, center: [0, 18] }]), lengths, 2).leastSize).toBeGreaterThan(4);
});

test("a sphere may touch its own image, in decimals, but not cross it", () => {
  const meets = ownImageCheck(
    strip([{ diameter: 0.1 }, { radius: 0.05 }, { diameter: 0.10000000000000002 }], 0.2),
    box,
  );
  expect([0, 1, 2].map((row) => meets(row) !== undefined)).toEqual([false, false, true]);
});

test("a pin must lie in the cell, which is open at its far end", () => {
  const pinAt = (x) => () => refuseBadCell(strip([{ radius: 0.1, center: [x, -4] }]), box);
  expect(pinAt(0)).not.toThrow();
  for (const x of [-0.01, 0.3]) expect(pinAt(x)).toThrow(expect.objectContaining({ field: "spheres[0].center[0]" }));
});

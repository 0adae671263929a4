/** Two sheets of flanges with a washer and a disc in each hole, and an offcut with one disc of another steel. */
export function flangePlan() {
  const rows = [
    { label: "=Flange <A>", diameter: 400, innerDiameter: 300, count: 4, mass: 4.3, group: "S235", class: "ring" },
    { label: "washer", diameter: 200, innerDiameter: 120, count: 4, mass: 1.1, group: "S235" },
    { diameter: 100, count: 4, mass: 0.1, group: "S235" },
    { label: "blind", diameter: 300, count: 1, mass: 5, group: "316L", class: "plate" },
  ];
  const stock = [
    { name: "new", container: { type: "rectangle", sides: [500, 1000] }, cost: 180.5, maxMass: 20 },
    { name: "R7", container: { type: "rectangle", sides: [600, 320] }, count: 2, cost: 0, maxFill: 0.5 },
  ];
  const place = (row, bin, center) => ({ radius: rows[row].diameter / 2, center, label: rows[row].label, row, bin });
  // The washer keeps just its clearance from the wall of the hole.
  const nests = [250, 205, 205].flatMap((x, row) =>
    [0, 2].flatMap((bin) => [210, 615].map((y) => place(row, bin, [x, y]))),
  );
  const clearance = { pair: 5, wall: 10, classes: [["ring", "plate", 8]] };
  return {
    format: "phipack-solution/3",
    problem: {
      name: "job",
      dimension: 2,
      unit: "mm",
      massUnit: "kg",
      goal: "cheapest",
      stock,
      clearance,
      spheres: rows,
    },
    stock: [0, 1, 0],
    cost: 361,
    spheres: [...nests, place(3, 1, [160, 160])],
  };
}

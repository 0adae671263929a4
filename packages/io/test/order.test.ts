import { describe, expect, test } from "vitest";
import { readOrder, readSolution, readStock } from "../src/index.js";
import { sheetXml, workbook } from "./samples.js";
import { mentions, plugins, refusal } from "./support.js";

const sheet = { type: "rectangle", sides: [1250, 2500] };

function read(input, options = {}) {
  const notes = [];
  const frame = options.stock ? {} : { container: sheet, goal: "fewest" };
  const order = readOrder(input, { ...frame, plugins, ...options, onNote: (note) => notes.push(note) });
  return { ...order, notes: notes.join("\n") };
}
const each = (key, input, options) => read(input, options).spheres.map((row) => row[key]);
const cause = (input, options) => refusal(() => read(input, options)).message;

describe("rings", () => {
  const nest = true;

  test.for([
    ["ID", 20],
    ["I.D. (mm)", 20],
    ["Bore (cm)", 200],
    ["Inside radius", 40],
    ["Innendurchmesser", 20],
    ["内径", 20],
    ["Wall thickness", 570],
    ["Wandstärke", 570],
    ["WT (mm)", 570],
  ])("a 20 under %s is a bore of %d", ([heading, bore]) => {
    expect(each("innerDiameter", `OD (mm),${heading},Qty\n610,20,2`, { nest })).toEqual([bore]);
  });

  test("a wall is taken off exactly, and a row with neither bore nor wall is solid", () => {
    const table = "OD;ID;Wall\n610;;9,53\n100;80,5;\n50;0;\n40;-;\n30;;15";
    expect(each("innerDiameter", table, { nest })).toEqual([590.94, 80.5, undefined, undefined, undefined]);
  });

  test("a plate's thickness is no wall, unless it is named as one", () => {
    const table = "OD,Thickness\n100,10";
    const [, advice] = mentions(refusal(() => read(table, { nest })));
    expect(each("innerDiameter", table, advice)).toEqual([80]);
    expect(each("innerDiameter", "OD,ID,Thickness\n100,,10\n50,20,10", { nest })).toEqual([undefined, 20]);
  });

  test.for([
    ["OD,ID\n100,50\n60,60", /bore on line 3, 60, must be less/],
    ["OD,Wall\n100,51", /wall on line 2/],
    ["OD,Bore,Wall\n168.3,150,18.26", /line 2 is 150, but its wall leaves 131.78/],
    ["OD,ID\n100,big", /needs a column|line 2/],
    ["ID,OD\n7,100\n9,200", /not clear that column "ID"/],
    ["OD,Hole dia\n100,14", /not clear that column "Hole dia"/],
    ["OD,Nominal bore\n114.3,100", /needs a column of inner diameters/],
  ])("%j is refused", ([table, wanted]) => {
    expect(cause(table, { nest })).toMatch(wanted);
  });

  test("they imply two dimensions, and refuse three", () => {
    expect(read("OD,ID\n9,5", { nest, container: { type: "ball" }, goal: undefined }).dimension).toBe(2);
    expect(cause("OD,ID\n9,5", { nest, container: { type: "cuboid", sides: [9, 9, 9] } })).toMatch(/2 dimensions/);
  });
});

test("columns stay unread until an option asks, and a note names it", () => {
  const { spheres, massUnit, notes } = read("OD,ID,Weight (kg),Class,Material\n9,5,1,a,x\n8,4,1,b,y");
  expect([spheres, massUnit]).toEqual([
    [
      { diameter: 9, label: "x" },
      { diameter: 8, label: "y" },
    ],
    undefined,
  ]);
  expect(notes).toMatch(/Rings are taken as solid; use `nest`/);
  expect(notes).toMatch(/`maxMass` reads.*`classClearances` reads.*`groupBy: "Material"`/);
});

describe("masses", () => {
  const maxMass = 100;

  test.for([
    ["Weight", 20, undefined],
    ["Mass [g]", 20, "g"],
    ["Unit weight (lb)", 20, "lb"],
    ["Stückgewicht (t)", 20, "t"],
    ["weightKg", 20, "kg"],
    ["Weight (kg/100 pcs)", 0.2, "kg"],
    ["Total weight (kg)", 5, "kg"],
    ["KG/MTR", 60.96, "kg"],
    ["Weight per metre (kg)", 60.96, "kg"],
    ["Approx. weight kg/km", 0.06096, "kg"],
    ["wt_lb_per_ft", 200, "lb"],
    ["Weight (lbs/1000 ft)", 0.2, "lb"],
  ])("a 20 under %s, for 4 parts of 10 ft, is %d", ([heading, mass, unit]) => {
    const { spheres, massUnit } = read(`OD,${heading},Length (ft),Qty\n100,20,10,4`, { maxMass });
    expect([spheres[0].mass, spheres[0].count, massUnit]).toEqual([mass, 4, unit]);
  });

  test("units may differ by row, and a limit is converted to the first", () => {
    expect(each("mass", "OD,Weight\n1,500 g\n2,1.2 kg", { maxMass })).toEqual([500, 1200]);
    expect(each("mass", "OD,Weight,Weight unit\n1,500,g\n2,1.2,kg", { maxMass })).toEqual([500, 1200]);
    expect(read("OD,Weight (kg)\n1,5", { maxMass: 26.5, massUnit: "t" })).toMatchObject({ maxMass: 26500 });
  });

  test("the mass of one comes before that of the row", () => {
    expect(each("mass", "OD,Total weight,Weight,Qty\n1,10,5,2", { maxMass })).toEqual([5]);
    expect(each("mass", "OD,kg/m,Length (mm),Weight (kg),Qty\n1,5,6000,90,3", { maxMass })).toEqual([30]);
  });

  test("a named column is read with no limit, and a limit may be per length", () => {
    expect(read("OD,Load\n1,5", { columns: { mass: "Load" } }).spheres).toEqual([{ diameter: 1, mass: 5 }]);
    expect(read("OD,kg/m\n1,5", { maxMass, columns: { length: "none" } })).toMatchObject({ maxMass, massUnit: "kg/m" });
  });

  test.for([
    ["OD,Qty\n1,2", /`maxMass` needs a column of masses/],
    ['{"spheres": [{"radius": 1}]}', /no row has a mass/],
    ["OD,Weight\n1,5\n2,", /no mass on line 3/],
    ["OD,Weight\n1,5\n2,heavy", /mass on line 3/],
    ["OD,kg/m\n1,5", /no column gives the length/],
    ["OD,kg/m,Length\n1,5,6", /have no unit/],
    ["OD,Cu-Zahl kg/km,Length (m)\n1,5,6", /not clear/],
    ["OD,Weight,Qty\n1,5,3\n2,6,2\nTotal,11,5", /Line 4 adds up the masses/],
  ])("%j is refused", ([table, wanted]) => {
    expect(cause(table, { maxMass })).toMatch(wanted);
  });
});

describe("groups and classes", () => {
  test("different cells never make one group", () => {
    const table = "OD,A,B\n1,x / y,z\n1,x,y / z\n1,x,\n1,,x\n1,1/2,3\n1,,";
    const groups = ['"x / y" / z', 'x / "y / z"', 'x / ""', '"" / x', "1/2 / 3", undefined];
    expect(each("group", table, { groupBy: ["A", "b"] })).toEqual(groups);
  });

  test("a column of whole numbers that groups the rows is no count", () => {
    expect(read("Route,OD\n7,1\n3,2", { groupBy: ["Route"] }).spheres[0]).toEqual({ diameter: 1, group: "7" });
  });

  test("a class is found by its values, in any letter case", () => {
    const classClearances = [["power", "SIGNAL", 50]];
    const { clearance, spheres } = read("OD,Service\n1,Power\n2,Signal\n3,power", { classClearances });
    expect(clearance.classes).toEqual([["Power", "Signal", 50]]);
    expect(spheres.map((row) => row.class)).toEqual(["Power", "Signal", "Power"]);
  });

  test("a space after each comma does not part the columns", () => {
    const table = "Part no., OD (mm), ID (mm), Material, Qty\nF, 340, 221.5, S235, 2\nB, 200, , S235, 1";
    expect(each("group", table, { groupBy: ["Material"] })).toEqual(["S235", "S235"]);
  });

  test("an unknown heading or class gets its near spelling", () => {
    expect(cause("OD,Material\n1,a", { groupBy: ["Materail"] })).toMatch(/Did you mean "Material"/);
    expect(cause("OD,Class\n1,Power", { classClearances: [["Pwer", "Power", 1]] })).toMatch(/did you mean "Power"/);
    expect(cause("OD\n1", { classClearances: [["a", "b", 1]] })).toMatch(/needs a column of classes/);
  });
});

describe("the groups of stock", () => {
  const parts = "OD,Material,Thickness (mm)\n9,S235,10\n8,S235,6\n7,316L,6";
  const groupBy = ["Material", "Thickness (mm)"];
  const served = (table) =>
    read(parts, { groupBy, stock: readStock(table, { groupBy }) }).stock.map((row) => row.group);

  test("follow the parts' spelling, and an empty cell suits any", () => {
    const table = "Size,Material,Thickness\n20x20,s235,10.0\n20x20,,6 mm\n20x20,Al,2\n20x20,,";
    expect(served(table)).toEqual(["S235 / 10", "S235 / 6", "316L / 6", "Al / 2", undefined]);
  });

  test("must serve every group, and cannot share a count", () => {
    expect(refusal(() => served("Size,Material\n20x20,S235\n20x20,304")).message).toMatch(/group "316L \/ 6"/);
    expect(refusal(() => served("Size,Material\n20x20,Steel")).message).toMatch(/No stock serves/);
    expect(refusal(() => served("Size,Material,Qty\n20x20,S235,2")).message).toMatch(/a row of its own/);
  });

  test("are not the names of a catalogue", () => {
    const groupBy = ["Conduit"];
    const groupsOf = (table) =>
      read("Conduit,OD\nC1,5\nC2,5", { groupBy, stock: readStock(table, { groupBy }) }).stock.map((row) => row.group);
    expect(groupsOf("Conduit,Bore\nM25,21\nM32,27")).toEqual([undefined, undefined]);
    expect(groupsOf("Conduit,Bore\nC2,21\nC1,27")).toEqual(["C2", "C1"]);
    expect(groupsOf("Group,Bore\nC2,21\n,27")).toEqual(["C2", undefined]);
  });
});

describe("options override a file", () => {
  const spheres = [{ diameter: 2, mass: 1, class: "a" }];
  const one = JSON.stringify({ dimension: 2, container: { type: "cube" }, size: 9, goal: "fit", maxMass: 5, spheres });
  const stock = [{ container: { type: "ball" }, size: 4 }];
  const many = JSON.stringify({
    dimension: 2,
    stock,
    goal: "cheapest",
    clearance: { classes: [["a", "a", 1]] },
    spheres,
  });

  test("stock displaces the container, size and goal", () => {
    const options = { stock: { stock }, maxMass: 7, maxFill: 0.4, maxBins: 2 };
    expect(readOrder(one, options)).toEqual({ dimension: 2, ...options, stock, spheres });
    expect(refusal(() => readOrder(one, { ...options, container: sheet })).field).toBe("stock");
    expect(refusal(() => readOrder(one, { stock: readStock("Size\n4x4x4") })).field).toBe("dimension");
  });

  test("a container displaces the stock and its goal", () => {
    const wanted = { dimension: 2, container: sheet, clearance: { classes: [["a", "a", 3]] }, spheres };
    expect(readOrder(many, { container: sheet, classClearances: [["A", "A", 3]] })).toEqual(wanted);
    expect(readOrder(many, { goal: "cheapest" }).stock).toEqual(stock);
    expect(refusal(() => readOrder(one, { goal: "cheapest" })).field).toBe("stock");
  });

  test("a rectangle sets the dimension, and takes no other container's size", () => {
    const container = { type: "cuboid", sides: [3, 4, 5] };
    const order = readOrder(one, { container });
    expect([order.dimension, order.size]).toEqual([3, undefined]);
    expect(refusal(() => readOrder(one, { container, dimension: 2 })).field).toBe("dimension");
    expect(readSolution("x,y,r\n1,1,1", { container: sheet }).arrangement).toMatchObject({ size: 1 });
  });
});

describe("units", () => {
  const inches = "OD (in),ID (in),Class\n2,1 1/2,a";
  const rings = [{ diameter: 50.8, innerDiameter: 38.1 }];

  test("the results are in the stock's, and so are the options unless they say", () => {
    const options = { nest: true, stock: readStock("Size\n1250x2500 mm"), classClearances: [["a", "a", 2]] };
    expect(read(inches, options)).toMatchObject({
      unit: "mm",
      spheres: rings,
      clearance: { classes: [["a", "a", 2]] },
    });
    expect(read(inches, { ...options, unit: "in" }).clearance.classes).toEqual([["a", "a", 50.8]]);
  });

  test("without stock they are in the stated unit", () => {
    const order = read(inches, { nest: true, unit: "mm", clearance: 5 });
    expect(order).toMatchObject({ unit: "mm", spheres: rings, container: sheet, clearance: { pair: 5 } });
    expect(order.notes).toMatch(/converted from in to mm/);
  });

  test("a problem's own containers are converted, but not a ratio or a scale factor", () => {
    const problem = (x) => ({
      dimension: 2,
      stock: [
        { container: { type: "cone", slope: 2, baseRadius: x }, size: x, cost: 2 },
        { container: { type: "rectangle", sides: [x, x] }, size: 2 },
        {
          container: {
            type: "outline",
            points: [
              [0, 0],
              [x, 0],
              [0, x],
            ],
          },
          size: 2,
        },
      ],
      spheres: [{ radius: x, mass: 2 }],
    });
    const text = JSON.stringify({ unit: "in", ...problem(2) });
    expect(readOrder(text, { unit: "mm", plugins })).toEqual({ unit: "mm", ...problem(50.8) });
    expect(mentions(refusal(() => readOrder(text, { unit: "mm" })))).toEqual([{ plugins: undefined }]);
  });

  test("the stock's limits are converted to the unit of the masses", () => {
    const stock = readStock("Size,Payload (t)\n9x9,26.5");
    expect(read("OD,Weight (kg)\n1,5", { stock })).toMatchObject({ massUnit: "kg", stock: [{ maxMass: 26500 }] });
    expect(read("OD\n1", { stock }).notes).toMatch(/no effect, as no row has a mass/);
  });
});

test("one workbook gives the parts and the stock", () => {
  const book = workbook({
    Parts: sheetXml([
      ["OD", "Wall", "Length (m)", "kg/m"],
      [610, 9.53, 11.8, 141.1],
    ]),
    Lorries: sheetXml([
      ["Width", "Height", "Payload (kg)"],
      [2350, 2390, 26500],
    ]),
  });
  expect(read(book, { nest: true, stock: readStock(book) })).toMatchObject({
    stock: [{ container: { sides: [2350, 2390] }, maxMass: 26500 }],
    spheres: [{ innerDiameter: 590.94, mass: 1664.98 }],
  });
});

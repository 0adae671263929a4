import { describe, expect, test } from "vitest";
import { readProblem } from "../src/index.js";
import { readTable } from "./support.js";

const wires = [
  { diameter: 2.5, count: 7, label: "Câble “A” €" },
  { diameter: 12, label: "M8" },
];
const clean = "Ø (mm),qty,label\n2.5,7,Câble “A” €\n12,1,M8\n";

const utf16 = (text) => Buffer.from(text, "utf16le");
const windows = { "“": 0x93, "”": 0x94, "€": 0x80 };

describe("the same spheres come from", () => {
  test.for([
    ["UTF-8", Buffer.from(clean)],
    ["UTF-8 with a mark", Buffer.from(`\ufeff${clean}`)],
    ["UTF-16LE", utf16(`\ufeff${clean}`)],
    ["UTF-16BE", utf16(`\ufeff${clean}`).swap16()],
    ["UTF-16LE without a mark", utf16(clean)],
    ["UTF-16BE without a mark", utf16(clean).swap16()],
    ["Windows-1252", Uint8Array.from(clean, (letter) => windows[letter] ?? letter.charCodeAt(0))],
    ["CRLF", clean.replaceAll("\n", "\r\n")],
    ["CR", clean.replaceAll("\n", "\r")],
    ["no last line end", clean.trimEnd()],
    ["a closing Ctrl-Z", `${clean}\x1a`],
    ["a code fence", `\`\`\`csv\n${clean}\`\`\`\n`],
    ["tabs", clean.replaceAll(",", "\t")],
    ["bars", clean.replaceAll(",", " | ")],
    ["Markdown", clean.replaceAll(",", "|").replace("\n", "\n--:|---|---\n").replace(/.+/g, "|$&|")],
    ["semicolons", clean.replaceAll(",", ";")],
    ["semicolons and decimal commas", clean.replaceAll(",", ";").replace(".", ",")],
    ["tabs and decimal commas", clean.replaceAll(",", "\t").replace(".", ",")],
    ["quoted decimal commas", clean.replace("2.5", '"2,5"')],
    ["a sep= line", `sep=;\n${clean.replaceAll(",", ";")}`],
    ["every cell quoted", clean.replace(/[^,\n]+/g, '"$&"')],
    ["aligned columns", 'Ø (mm)   qty  label\n   2.5     7  "Câble “A” €"\n    12     1  M8\n'],
    ["a title", `Diameters; radii, and more\nOrder,4711\nName,Loom\n\n${clean}`],
    ["a year for a title", `2024\n${clean}`],
    ["empty rows and columns", `,,,,\n${clean.replace(/.+/g, ",$&,\n,,,,")}\n\n`],
    ["comments", `# by hand\n${clean}# 3,1,old\n`],
    ["a repeated header", clean.replace("12,", "Ø (mm),qty,label\n12,")],
    ["a total", `${clean}Total,8\n`],
    ["a row of units", clean.replace(" (mm)", "").replace("\n", "\n[mm],pcs,\n")],
    ["units in the cells", clean.replace(" (mm)", "").replace("2.5", "2.5 mm").replace("12", "12mm")],
    ["a column of units", "d,unit,n,name\n2.5,mm,7,Câble “A” €\n12,MM,,M8\n"],
    ["row numbers", ",LABEL,Price,QUANTITY,DIAMETER [MM]\n0,Câble “A” €,1.2,7,2.5\n1,M8,3,1,12\n"],
    ["a count of 0", `${clean}40,0,spare\n,0,none\n`],
  ])("%s", ([, input]) => {
    expect(readTable(input)).toMatchObject({ unit: "mm", spheres: wires });
  });
});

test.for([
  ["R", "radius"],
  ["Radii", "radius"],
  ["# radius", "radius"],
  ["radius_in_µm", "radius", "µm"],
  ["Size (radius)", "radius"],
  ["Radius (Å)", "radius", "Å"],
  ["Radius (units)", "radius"],
  ["r/cm", "radius", "cm"],
  ["Ø", "diameter"],
  ["⌀ in mm", "diameter", "mm"],
  ["Dia. (in)", "diameter", "in"],
  ['OD (")', "diameter", "in"],
  ["Outer Diameter, mm", "diameter", "mm"],
  ["Particle diameter (um)", "diameter", "µm"],
  ["Diamètre", "diameter"],
  ["Durchmesser [m]", "diameter", "m"],
])("the heading %s", ([heading, key, unit]) => {
  const notes = expect.stringMatching(/^Read 2 spheres: .*$/);
  expect(readTable(`${heading}\n3\n1,5\n`)).toEqual({ unit, spheres: [{ [key]: 3 }, { [key]: 1.5 }], notes });
});

test.for(["count", "Qty.", "QUANTITY", "n", "Number", "No. of balls", "Stück"])("the count heading %s", (heading) => {
  expect(readTable(`radius;${heading}\n3;4\n`).spheres).toEqual([{ radius: 3, count: 4 }]);
});

test.for([
  ["1.177\n.5\n2e-3\n+4\n", [1.177, 0.5, 0.002, 4]],
  ["1,177\n0,97\n", [1.177, 0.97]],
  ["1.5,\n,\n2,\n", [1.5, 2]],
  ["Sizes of my marbles\n\n1\n2\n", [1, 2]],
  ["size\n1,5\n2,5\n", [1.5, 2.5]],
  ["width,count\n1.5,1\n", [1.5]],
  ["radius;count\n1,177;1\n", [1.177]],
  ['radius,count\n"1,200.5",1\n', [1200.5]],
  ["radius;count\n1.200,5;1\n1\u202f300;1\n", [1200.5, 1300]],
  ["radius,diameter\n1,2\n3,\n", [1, 3]],
])("the radii in %j", ([text, radii]) => {
  expect(readTable(text, { sizes: "radius" }).spheres).toEqual(radii.map((radius) => ({ radius })));
});

test.for([
  ['radius,count\n1,"1,200"\n', 1200],
  ["radius;count\n1,5;1.200\n", 1200],
  ["radius\tcount\n1.5\t2.000\n", 2],
  ["radius,count\n1,3.0\n", 3],
])("the count in %j", ([text, count]) => {
  expect(readTable(text).spheres[0].count).toBe(count);
});

test("the option sizes says what a plain list holds", () => {
  expect(readTable("3\n", { sizes: "diameter" }).spheres).toEqual([{ diameter: 3 }]);
});

test("a label may look like a comment or a number, and a row may have its own wall clearance", () => {
  expect(readTable("id,radius,Wall clearance\n#8,1,0\n0042,2,0.5\n").spheres).toEqual([
    { radius: 1, label: "#8", wallClearance: 0 },
    { radius: 2, label: "0042", wallClearance: 0.5 },
  ]);
});

test.for([
  ["Stock list\nradius\n1\n", /Skipped line 1 \("Stock list"\)/],
  ["radius,Weight\n1,25\n", /Not used: column "Weight"/],
  ["radius,count\n1,\n2,3\n", /empty count, as on line 2/],
  [Uint8Array.of(0xd8, 10, 0x31), /Windows-1252/],
])("what is assumed about %j is said", ([input, note]) => {
  expect(readTable(input).notes).toMatch(note);
});

test("a table asks for its container and dimension by flag", () => {
  expect(() => readProblem("radius\n1\n", { fileName: "a.csv" })).toThrow(/^a\.csv: .*`container: .*`dimension: 3`/);
  expect(() => readProblem("radius\n1\n", { container: { type: "ball" } })).toThrow(/No dimension.*`dimension: 3`/);
});

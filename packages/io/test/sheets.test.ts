// Tables that were made for another purpose. The layouts follow those of schedules, catalogues and parts lists.
import { describe, expect, test } from "vitest";
import { readProblem } from "../src/index.js";
import { input, sheets } from "./samples.js";
import { brief, diameterOf, mentions, readTable, refusal } from "./support.js";

function optionsOf([flag, value] = []) {
  if (flag === "--sizes") return { sizes: value };
  return flag ? { columns: Object.fromEntries([value.split("=")]) } : {};
}

test.for(JSON.parse(input("expected.json").toString()))("$file with $flags", ({ file, flags, refused, ...wanted }) => {
  const read = () => readTable(input(file), { fileName: file, ...optionsOf(flags) });
  if (refused) return expect(refusal(read).message).toContain(refused);
  const { spheres, unit = null } = read();
  const [diameters, counts] = [spheres.map(diameterOf), spheres.map(({ count = 1 }) => count)];
  expect({ diameters, counts, unit, labels: spheres.map(({ label = null }) => label) }).toMatchObject(wanted);
});

test.for(sheets)("$name", ({ text, wanted }) => {
  const [, kind, rest] = /^(refused: |sieve )?(.*)/.exec(wanted);
  if (!kind) return expect(brief(readTable(text))).toBe(wanted);
  if (kind === "refused: ") return expect(refusal(() => readTable(text)).message).toContain(rest);
  const words = rest.split(" ");
  const unit = words.pop();
  const [sizes, passing] = [0, 1].map((k) => words.map((word) => Number(word.split(":")[k])));
  const diameter = { distribution: "sieve", by: "mass", sizes, passing };
  const stated = readTable(JSON.stringify({ unit, spheres: [{ diameter, count: 2000 }] }));
  expect(brief(readTable(text, { count: 2000 }))).toBe(brief(stated));
});

describe("is read", () => {
  test.for([
    [
      "a schedule with lengths and ratings",
      "Cable No.,From,To,Voltage (V),Cores,Size (mm²),Length (m),Overall dia. (mm)\n101,MCC,P1,400,4,16,35,21.5\n102,MCC,P2,400,3,2.5,120,11",
      "21.5 11 mm",
    ],
    [
      "an instrument schedule",
      "Tag,No. of Pairs,Conductor size (AWG),Nom. O.D. (in)\nI-1,12,18,0.82\nI-2,2,16,0.45",
      "0.82 0.45 in",
    ],
    ["a fibre schedule", "Cable,Fibre count,Outside diameter (mm),Qty\nA,144,15.9,2\nB,24,9.1,6", "2×15.9 6×9.1 mm"],
    ["a core count", "Name,Core count,OD\nA,4,12\nB,7,14", "12 14"],
    [
      "an armoured cable's layers",
      "Type,Dia. over conductor (mm),Dia. over insulation (mm),Dia. over armour (mm),Overall diameter (mm),Qty\nSWA,4.7,6.1,19,22.4,3",
      "3×22.4 mm",
    ],
    ["a bend radius", "Cable,OD (mm),Min. bend radius (mm),Qty\nA,10,60,2", "2×10 mm"],
    ["a drum and a gland", "Cable,Diameter (mm),Drum diameter (mm),Gland dia (mm),Qty\nA,10,800,20,2", "2×10 mm"],
    ["inches beside millimetres", "Part,OD (mm),OD (in),Qty\nA,12.7,0.5,2\nB,9.5,0.375,1", "2×12.7 9.5 mm"],
    ["a nominal and a greatest size", "Item,Nominal diameter,Maximum diameter,Quantity\nrod,10,10.2,4", "4×10.2"],
    [
      "a pipe table",
      "NPS,DN,OD (mm),Wall thickness (mm),Schedule,Qty\n2,50,60.3,3.91,40,12\n4,100,114.3,6.02,40,5",
      "12×60.3 5×114.3 mm",
    ],
    ["washers", "Washer,Inner diameter,Outer diameter,Thickness,Pieces\nM8,8.4,16,1.6,200", "200×16"],
    [
      "a German cable list",
      "Kabelliste Halle 3\n\nPos.;Bezeichnung;Aderzahl;Leiterquerschnitt mm²;Außendurchmesser ca. mm;Stückzahl\n1;NYY-J;5;2,5;13,5;4\n2;NYM;3;1,5;8,8;10",
      "4×13.5 10×8.8 mm",
    ],
    ["Anzahl der Adern", "Typ;Anzahl der Adern;Außen-Ø [mm]\nLiYY;12;7,1\nLiYCY;4;5,6", "7.1 5.6 mm"],
    ["Innen and Aussen", "Rohr;Innendurchmesser;Aussendurchmesser;Menge\nPE;26;32;7", "7×32"],
    [
      "a French carnet",
      "Repère;Nombre de conducteurs;Section (mm²);Diamètre extérieur (mm);Quantité\nW1;5;6;15,5;2",
      "2×15.5 mm",
    ],
    ["French without a quantity", "Câble;Nombre de brins;Diamètre (mm)\nA;19;2,1\nB;7;1,3", "2.1 1.3 mm"],
    ["a Spanish list", "Nombre;Número de conductores;Diámetro exterior (mm);Cantidad\nRV-K;4;14,2;3", "3×14.2 mm"],
    [
      "an Italian list",
      "Cavo;Numero di conduttori;Sezione;Diametro esterno max (mm);Quantità\nFG16;3;2,5;13,6;5",
      "5×13.6 mm",
    ],
    ["a Dutch list", "Naam;Aantal aders;Buitendiameter (mm);Aantal\nYMvK;5;12,5;6", "6×12.5 mm"],
    ["a Swedish list", "Namn;Innerdiameter;Ytterdiameter;Antal\nrör;16;20;9", "9×20"],
    ["a Polish list", "Nazwa;Liczba żył;Średnica zewnętrzna [mm];Ilość\nYDY;3;9,9;4", "4×9.9 mm"],
    [
      "a Russian journal",
      "№;Наименование;Число жил;Сечение, мм²;Наружный диаметр, мм;Кол-во, шт.\n1;ВВГ;3;2,5;10,2;4\n2;КВВГ;14;1,5;15;2",
      "4×10.2 2×15 mm",
    ],
    [
      "a Chinese list",
      "序号,名称,芯数,截面(mm²),电缆外径(mm),数量\n1,动力,4,16,21.5,3\n2,控制,12,1.5,17.2,2",
      "3×21.5 2×17.2 mm",
    ],
    ["a Japanese list", "品名,心数,導体外径(mm),仕上外径(mm),本数\nCV,3,４．５,１８．５,２", "2×18.5 mm"],
    ["a Korean list", "품명,심선수,외경(mm),수량\nCV,3,18.5,2", "2×18.5 mm"],
    ["a header of two rows", "Cable,Diameter (mm),,Qty\n,Min,Max,\nA,11.6,12.4,3", "3×12.4 mm"],
    [
      "grouped columns",
      ",Conductor,,Overall,\nType,Number,Diameter,Diameter,Weight\nA,4,1.8,11.2,190\nB,7,1.8,13,260",
      "11.2 13",
    ],
    ["units under the header", "Part,Length,OD,Qty\n,m,mm,pcs\nA,30,12,2", "2×12 mm"],
    [
      "sections and a footnote",
      "Tag,OD (mm),Qty\nPower cables,,\nP1,20,2\nCONTROL,,\nC1,9,5\n* All sizes are approximate,,",
      "2×20 5×9 mm",
    ],
    ["a total of sizes and counts", "Name,Diameter,Qty\na,2.5,2\nb,4,3\nTotal,6.5,5", "2×2.5 3×4"],
    ["a total weighted by count", "Name,Diameter,Qty\na,2.5,2\nb,4,3\nSumme:,17,5", "2×2.5 3×4"],
    [
      "subtotals",
      "Name,OD,Qty\na,2,2\nb,4,3\nSubtotal,6,5\nc,7,1\nd,1,1\nSubtotal,8,2\nGrand total,14,7\nChecked by the site office in May",
      "2×2 3×4 7 1",
    ],
    ["a total with no name", "Name,OD,Qty\na,2,2\nb,4,3\n,,5", "2×2 3×4"],
    ["a Chinese total", "名称,直径,数量\n甲,2,2\n乙,4,3\n合计,6,5", "2×2 3×4"],
    ["a name that begins like a total", "Name,OD,Qty\na,2,2\nTotal Flex 3,4,3", "2×2 3×4"],
    [
      "a parts list in pieces",
      "Item,Description,Qty,UoM,OD (mm)\n1,Spacer,4,EA,12\n2,Washer,10,pcs,16",
      "4×12 10×16 mm",
    ],
    ["counts with their unit", "Ø;Qty\nØ12;3 pcs\nØ 8;2x", "3×12 2×8"],
    ["an amount of money", "Description,Diameter,Qty,Unit price,Amount\nball,10,4,2,8", "4×10"],
    ["a length's unit", "Tag,OD,Length,Unit\nA,4.6,30,m", "4.6"],
    ["grains in metres", "diameter,count,unit\n0.002,100,m", "100×0.002 m"],
    ["wires that are the rows", "Wire,Number of wires,Diameter\nred,3,2.1", "3×2.1"],
    ["a number of other things", "diameter,number of oranges\n7,30", "30×7"],
    ["a noun that heads the names", "Puck,Puck diameter,Qty\nblue,76,3", "3×76"],
    ["fractions", 'Size (diameter),Qty\n1-1/2",1\n1½″,1\n5/16 in,1\n2 ⅜ inch,1', "1.5 1.5 0.3125 2.375 in"],
    ["fractions under a unit", "Dia (in),Qty\n3/8,2\n1,1", "2×0.375 1 in"],
    ["ditto marks for sizes", 'Name;Diameter;Qty\na;10;2\nb;";3\nc;12;〃', "2×10 3×10 3×12"],
    ["a ditto mark before an inch mark", 'Qty,Diameter,Label\n1,1",a\n2,2","\n3,3",b', "1 2×2 3×3 in"],
    ["full-width commas", "直径，数量\n１２，３", "3×12"],
    ["a list of particles", "id type x y z radius vx vy vz\n1 2 0 0 0 0.5 0 0 0\n2 2 3 0 0 1 0 0 0", "1 2"],
  ])("%s", ([, text, wanted]) => {
    expect(brief(readTable(text))).toBe(wanted);
  });
});

/** Each choice of columns that an error advises, as options. */
const advised = (error) => mentions(error).filter(({ columns }) => columns);

describe("has two readings, and the options that it advises give them", () => {
  test.for([
    ["two counts", "Diameter,Qty,Total qty\n5,2,8", ["2×5", "8×5"]],
    ["a quantity per kit", "Diameter,Qty per kit\n5,2", ["2×5", "5"]],
    ["wires in a cable", "Cable,No. of wires,OD\nA,19,5", ["19×5", "5"]],
    ["holes in a flange", "Flange,Outside diameter,Number of holes\nA,165,4", ["4×165", "165"]],
    ["screens in a cable", "Cable,Cores,Number of fillers,OD\nA,4,2,9", ["2×9", "9"]],
    ["cores that may be the rows", "Core,Number of cores,Diameter\nred,3,2", ["3×2", "2"]],
    ["a column in an unknown language", "Diameter,Idadi\n5,3", ["3×5", "5"]],
    ["n that may number the rows", "n,diameter\n1,5\n2,6\n3,9", ["5 2×6 3×9", "5 6 9"]],
    ["a quantity in metres", "Part,OD (mm),Qty (m)\nA,5,30", ["5 mm"]],
    ["metres in the cells", "Part,OD (mm),Qty\nA,5,30 m", ["5 mm"]],
    ["a bill of quantities", "Description,OD,Unit,Quantity\nCable 4x16,21.5,m,120", ["21.5"]],
    ["metres among pieces", "Pos;Bezeichnung;Menge;Einheit;Durchmesser\n1;Tülle;4;Stk;12\n2;Schlauch;3;m;9", ["12 9"]],
    ["feet", "Item,Qty,UOM,O.D. (in)\nTHHN,500,FT,0.13", ["0.13 in"]],
    ["kilograms", "Item,Diameter (mm),Qty,Unit\nshot,2,25,kg", ["2 mm"]],
    ["rolls", "Item,Diameter (mm),Qty,Unit\ncord,2,3,roll", ["2 mm"]],
    ["a bearing's d and D", "Name,d,D,Qty\n6204,20,47,2", ["2×20", "2×47"]],
    ["sizes that cross", "Name,Diameter,Outer diameter\na,5,6\nb,7,6", ["5 7", "6 6"]],
    ["a larger size of an unknown part", "Name,Diameter,Head diameter\nrivet,5,9", ["5", "9"]],
    ["two columns of one name", "Diameter,Diameter\n2,3", ["2", "3"]],
    ["a larger column that names no size", "Diameter (mm),Over sheath (mm)\n2,3", ["3 mm", "2 mm"]],
    ["only the conductor", "Cable,Conductor diameter\nA,1.8", ["1.8"]],
    ["a radius that is not half", "radius,OD\n1,3", ["2", "3"]],
    ["unknown headings", "Jina,Kipenyo,Uzito\na,2.5,0.3", ["2.5"]],
    ["a quotation mark in a heading", 'Name,"OD (""), a","OD (""), b"\na,2,3', ["2 in", "3 in"]],
  ])("%s", ([, text, readings]) => {
    const error = refusal(() => readTable(text));
    expect(advised(error).map((options) => brief(readTable(text, options)))).toEqual(readings);
  });
});

describe("has no outer size, and is refused with no flag to follow", () => {
  test.for([
    ["Circuit,Gauge,Qty\na,14,2", /"Gauge" is a gauge/],
    ["Name,Size (AWG),Qty\na,14,2", /"Size \(AWG\)" is a gauge/],
    ["Name,Wire size,Qty\na,14,2", /"Wire size" is a gauge/],
    ["Name,Size,Qty\na,14 AWG,2", /"Size" is a gauge/],
    ["Name,Size,Qty\na,4x2.5,2", /"Size" is a gauge/],
    ["Name,CSA (mm²),Length\na,2.5,30", /"CSA \(mm²\)" is a gauge/],
    ["Kabel;Querschnitt;Anzahl\na;2,5;3", /"Querschnitt" is a gauge/],
    ["Line,DN,Qty\na,50,2", /"DN" is a gauge/],
    ["Hose,Bore (mm),Qty\na,12,2", /"Bore \(mm\)" is an inner size/],
    ["AWG\n14\n22", /"AWG" is a gauge/],
  ])("%j", ([text, cause]) => {
    for (const sizes of [undefined, "diameter"]) {
      const { message } = refusal(() => readTable(text, { sizes }));
      expect(message).toMatch(cause);
      expect(message).not.toContain("--");
    }
  });
});

test.for([
  ["Name,OD,Qty\na,2,2\nb,4,3\nc,5,4\nJumla,11,9", /line 5 are the sums/],
  ["Name,OD,Qty\na,2,2\nb,4,3\nTotal,6,6", /not the sums/],
  ["Name,OD,Qty\na,2,2\nwasher,,\nb,3,1", /no size on line 3/],
  ["Name,OD,Qty\na,2,2\nW-104,,", /no size on line 3/],
  ["Name,Diameter,Insulated diameter\na,2,4\nb,3,", /no size on line 3/],
  ["Name,OD (mm)\na,3/8", /fraction of an inch/],
  ["Name,OD (in)\na,12/2", /line 2 must be a positive number/],
  ["Name,OD (in)\na,1/0", /line 2 must be a positive number/],
  ['OD,Qty,Label\n1,2,"big\n3,4,pipe 6"\n', /quotation mark on line 2/],
])("%j is refused", ([text, cause]) => {
  expect(refusal(() => readTable(text)).message).toMatch(cause);
});

test("one line says how the table was read", () => {
  expect(readTable(input("bare-and-insulated.csv")).notes.split("\n")).toEqual([
    'Not used: column "Diameter (mm)".',
    'Read 5 spheres: diameters from column "Insulated diameter (mm)", counts from column "Qty", labels from column "Name".',
  ]);
  expect(readTable("1\n2\n", { sizes: "radius" }).notes).toBe(
    "Read 2 spheres: radii from the list, one for each row, no labels.",
  );
});

test("a ditto mark repeats the label above, and an inner diameter is no label", () => {
  expect(readTable(input("ditto-marks.csv")).spheres.map(({ label }) => label)).toEqual([
    "brass",
    "brass",
    "brass",
    "steel",
  ]);
  expect(readTable("OD,ID\n110,96.8\n").spheres).toEqual([{ diameter: 110 }]);
  expect(readTable("ID,OD\n1,4.6\n2,5\n").spheres[1]).toEqual({ diameter: 5, label: "2" });
});

test("a column is named in any case, without its unit, or by its number", () => {
  const text = "Stock\nA (mm),B,C\n1.5,2,x\n";
  for (const radius of ["A (mm)", "a", "1"]) {
    const { spheres } = readTable(text, { columns: { radius, count: "b", label: "C" } });
    expect(spheres).toEqual([{ radius: 1.5, count: 2, label: "x" }]);
  }
  expect(refusal(() => readTable("d,n\n1,2", { columns: { count: "Qty" } })).message).toMatch(
    /No column is headed "Qty"/,
  );
  expect(refusal(() => readTable(text, { columns: { raduis: "A" } })).message).toMatch(/did you mean "radius"/);
  expect(refusal(() => readTable(text, { columns: { radius: "B", count: "B" } })).message).toMatch(/two roles/);
});

describe.for([
  ["cp1251", "c4e8e0ece5f2f0", "cae0e1e5ebfc", "Кабель"],
  ["GBK", "d6b1beb6", "ba ec", "红"],
  ["Shift-JIS", "92bc8c61", "8350815b8375838b", "ケーブル"],
])("a table in %s", ([encoding, heading, word, label]) => {
  const bytes = (...parts) =>
    Buffer.concat(parts.map((part, at) => Buffer.from(part.replaceAll(" ", ""), at % 2 ? "hex" : "latin1")));

  test("is read when the encoding is named", () => {
    expect(readTable(bytes("", heading, ",name\n2,", word), { encoding }).spheres).toEqual([{ diameter: 2, label }]);
  });

  test("asks for it if headings or labels need it, and only then", () => {
    expect(refusal(() => readTable(bytes("", heading, ",name\n2,a"))).message).toContain("`encoding: ");
    expect(refusal(() => readTable(bytes("d,name\n2,", word))).message).toContain("`encoding: ");
    expect(readTable(bytes("d,remark\n2,", word)).spheres).toEqual([{ diameter: 2 }]);
  });
});

test("an encoding must be known, and must fit", () => {
  expect(refusal(() => readTable(Buffer.from("d\n1"), { encoding: "klingon" })).field).toBe("encoding");
  expect(refusal(() => readTable(Buffer.from("d,name\n1,\xff", "latin1"), { encoding: "utf8" })).field).toBe(
    "encoding",
  );
});

describe("goals", () => {
  const offer = "d,qty,value,required,x,y\n4,1,10,yes,1,-2\n2,5,1.5,,,\n";
  const plain = [{ diameter: 4 }, { diameter: 2, count: 5 }];

  test("values, required rows and coordinates change nothing unasked", () => {
    expect(readTable(offer).spheres).toEqual(plain);
  });

  test("fill takes values and required rows", () => {
    const wanted = [
      { diameter: 4, value: 10, required: true },
      { diameter: 2, count: 5, value: 1.5 },
    ];
    expect(readTable(offer, { goal: "fill", size: 9 }).spheres).toEqual(wanted);
    expect(readTable("d,qty,value\n4,Any,3\n").spheres).toEqual([{ diameter: 4, count: "any", value: 3 }]);
    expect(readTable("d,Price\n4,3\n", { count: "any", columns: { value: "price" } }).spheres[0].value).toBe(3);
    expect(refusal(() => readTable("d,qty,required\n4,1,maybe\n", { goal: "fill" })).message).toMatch(/yes or no/);
  });

  test("coordinates pin when the option or a column says so", () => {
    expect(readTable(offer, { pin: true }).spheres).toEqual([{ diameter: 4, center: [1, -2] }, plain[1]]);
    for (const pin of [false, true]) {
      const { spheres } = readTable("r,x,y,pinned\n1,0,0,no\n2,3,4,yes\n3,5,5,\n", { pin });
      expect(spheres).toEqual([{ radius: 1 }, { radius: 2, center: [3, 4] }, { radius: 3 }]);
    }
    expect(refusal(() => readTable("r\n1\n", { pin: true })).message).toMatch(/needs coordinates/);
    expect(refusal(() => readTable("r,n,x,y\n1,2,0,0\n", { pin: true })).message).toMatch(/count on line 2 must be 1/);
    expect(refusal(() => readTable("r,x,y\n1,0,\n", { pin: true })).message).toMatch(/coordinate is missing on line 2/);
  });

  test("a count serves one row, and any serves rows that have none", () => {
    expect(readTable("d\n4\n", { count: 7 }).spheres).toEqual([{ diameter: 4, count: 7 }]);
    expect(readTable("d\n4\n2\n", { count: "any" }).spheres.map(({ count }) => count)).toEqual(["any", "any"]);
    expect(refusal(() => readTable("d\n4\n2\n", { count: 7 })).field).toBe("count");
    expect(refusal(() => readTable(offer, { count: "any" })).field).toBe("count");
  });
});

describe("units", () => {
  const drawing = { container: { type: "ball" }, dimension: 2, unit: "mm" };
  const read = (text, options) => readProblem(text, { drawing, ...options });

  test("a table is converted to the drawing's unit, in which the options are", () => {
    expect(read("Dia (in),wall clearance (in)\n1/2,0.1", { clearance: 2 })).toMatchObject({
      unit: "mm",
      clearance: { pair: 2 },
      spheres: [{ diameter: 12.7, wallClearance: 2.54 }],
    });
    expect(refusal(() => read("d (px)\n3")).field).toBe("unit");
  });

  test.for(Object.entries({ µm: 0.001, mil: 0.0254, cm: 10, dm: 100, ft: 304.8, yd: 914.4, m: 1000 }))(
    "1 %s is converted, in every length of a problem",
    ([unit, mm]) => {
      const problem = (x) => ({
        clearance: { pairs: [[0, 1, x]], lid: x },
        spheres: [{ radius: x, center: [x, 0] }, { radius: x }],
      });
      expect(read(JSON.stringify({ unit, ...problem(1) }))).toMatchObject(problem(mm));
    },
  );

  test("a stated unit is that of the options too, and of a table that names none", () => {
    expect(read("d\n2", { unit: "inch", clearance: 0.5 })).toMatchObject({
      clearance: { pair: 12.7 },
      spheres: [{ diameter: 50.8 }],
    });
    expect(read("d (cm)\n2", { unit: "in", clearance: 0.5 })).toMatchObject({
      clearance: { pair: 12.7 },
      spheres: [{ diameter: 20 }],
    });
  });

  test("a sieve curve is converted as a table is", () => {
    const { spheres } = read("Sieve (µm),% passing\n500,100\n250,0", { count: 50 });
    expect(spheres.filter(({ diameter }) => diameter >= 0.25 && diameter <= 0.5)).toHaveLength(50);
  });
});

test("a page is shown the table, even one that is refused", () => {
  const views = [];
  const onTable = (view) => views.push(view);
  readTable("Title\nName,Cores,OD\na,3,9\n", { onTable });
  refusal(() => readTable("d,D,n\n1,2,3\n", { onTable, columns: { count: "n" } }));
  expect(views).toEqual([
    {
      headings: ["Name", "Cores", "OD"],
      rows: [["a", "3", "9"]],
      rowCount: 1,
      roles: ["label", undefined, "diameter"],
    },
    { headings: ["d", "D", "n"], rows: [["1", "2", "3"]], rowCount: 1, roles: [undefined, undefined, "count"] },
  ]);
});

test("a sieve analysis is by number if its heading says so", () => {
  const diameter = { distribution: "sieve", by: "number", sizes: [4, 2, 1], passing: [100, 25, 0] };
  const { spheres } = readTable(JSON.stringify({ spheres: [{ diameter, count: 40 }] }));
  expect(readTable("Opening,Number retained\n4,0\n2,30\n1,10\n", { count: 40 }).spheres).toEqual(spheres);
});

test("each standard sieve is finer than the last by about the fourth root of 2", () => {
  const numbers =
    "4 5 6 7 8 10 12 14 16 18 20 25 30 35 40 45 50 60 70 80 100 120 140 170 200 230 270 325 400 450 500 635";
  const openings = numbers.split(" ").map((number) => {
    const { notes } = readTable(`Sieve,% passing\n9 mm,100\nNo. ${number},50`, { count: 1 });
    return Number(/half its opening, \S+ to ([\d.]+\d|\d)/.exec(notes)[1]);
  });
  const steps = openings.slice(1).map((opening, at) => openings[at] / opening);
  expect([openings[0], Math.min(...steps) > 1.16, Math.max(...steps) < 1.29]).toEqual([4.75, true, true]);
});

import { expect, test } from "vitest";
import { readStock } from "../src/index.js";
import { sheetXml, workbook } from "./samples.js";
import { mentions, refusal } from "./support.js";

/** Such as "1250x2500 name=A cost=9; Ø21.4 mm". */
function brief({ stock, unit }) {
  const rows = stock.map(({ container, size, ...rest }) =>
    [container.sides?.join("x") ?? `Ø${2 * size}`, ...Object.entries(rest).map((entry) => entry.join("="))].join(" "),
  );
  return `${rows.join("; ")} ${unit ?? ""}`.trim();
}

test.for([
  ["Length,Width,Qty,Label,Enabled\n2440,1220,3,A,true\n100,100,1,B,false", "2440x1220 name=A count=3"],
  ["stock_id,width,height,thickness,cost\nP1,1200,800,3,25.50", "1200x800 name=P1 cost=25.5"],
  ["Height (cm),Width (cm),Depth (cm)\n200,100,85", "100x85x200 cm"],
  ["Outside width,Inside width,Inside height\n2438,2352,2393", "2352x2393"],
  ["Width (mm),Length (m),In stock\n1000,2.5,\n500,1,0\n500,2,4", "1000x2500; 500x2000 count=4 mm"],
  ["Price list\n\nSheet,Width,Length\n,mm,mm\nA,1000,2000\nTotal,,", "1000x2000 name=A mm"],
  ['Size,Price\n1250x2500,€180\n1000 × 2000 mm,"€1,120.50"', "1250x2500 cost=180; 1000x2000 cost=1120.5 mm"],
  ["Format;Preis;Bestand\n1.250 x 2.500;180,-;\n9x9;1.234,50 €;3", "1250x2500 cost=180; 9x9 count=3 cost=1234.5"],
  ['Size\n48" x 96"\n4x8 ft', "48x96; 48x96 in"],
  ["Size\n2500x1250x3", "2500x1250"],
  ["Width (mm),Length (mm),Price per m²\n1250,2500,10.1", "1250x2500 cost=31.5625 mm"],
  ["Width (m),Length (m),Price,Unit\n1,2,3,m2\n1,2,3,sheet", "1x2 cost=6; 1x2 cost=3 m"],
  ["Width,Length,Total price,Price/kg,Price each\n1,2,9,1,3", "1x2 cost=3"],
  ["Conduit,OD (mm),ID (mm),Price/m,Max fill\nM25,25,21.4,1.1,40%", "Ø21.4 name=M25 cost=1.1 maxFill=0.4 mm"],
  ["Bore (mm),Price,Unit,Fill (%)\n21.4,1.1,m,40", "Ø21.4 cost=1.1 maxFill=0.4 mm"],
  ["OD,Wall\n25,1.8", "Ø21.4"],
  ["Trade size,Internal diameter (in),40% fill area\n1/2,0.622,0.122", "Ø0.622 name=1/2 in"],
  ["Diameter,Weight (kg),Capacity (kg)\n570,15,200", "Ø570 maxMass=200"],
  ["Width,Length,Diameter\n10,20,\n,,30", "10x20; Ø30"],
  ['[{"container": {"type": "ball"}, "size": 2}]', "Ø4"],
  ['{"unit": "mm", "stock": [{"container": {"type": "ball"}, "size": 2}], "spheres": []}', "Ø4 mm"],
])("%j is %s", ([input, wanted]) => {
  expect(brief(readStock(input))).toBe(wanted);
});

test.for([
  ["Width,Length,Price\n1,2,3\n1,1,", /no price on line 3/],
  ["Width,Length,Price\n1,2,on request", /price on line 2/],
  ["Width,Length,Price\n1,2,1.2k", /price on line 2/],
  ["Width,Length,Price (€/kg)\n1,2,3", /by mass/],
  ["Width,Length,Price,Unit\n1,2,3,kg", /by mass/],
  ["Width,Length,Price/m\n1,2,3", /by length/],
  ["Width,Length,Price/m2\n1,2,3", /sizes have no unit/],
  ["Width,Length,Price per pack\n1,2,3", /not clear/],
  ["Width,Length,Price\n1,2,€3\n1,2,$3", /one currency/],
  ["Width,Length,Price,Currency\n1,2,3,EUR\n1,2,3,USD", /one currency/],
  ["Width,Length,Qty (kg)\n1,2,300", /not clear/],
  ["Width,Length,Qty,Unit\n1,2,300,m2", /does not say how many/],
  ["Width,Length,Qty\n1,2,0", /no stock/],
  ["Width,Length\n1,2\n1,", /missing on line 3/],
  ["Size\n1x2\n1x2x3", /Line 3 has 3 sides/],
  ["Width (mm),Depth (mm),Length (m)\n300,50,3", /may not all be sides/],
  ["Conduit,OD\nM25,25", /not clear that column "OD" gives the inside diameter/],
  ["Bore,Max fill (%)\n20,0.4", /0.4% or 40%/],
  ["Name,Price\nA,1", /needs a width and a length/],
  ['[{"container": {"type": "ball"}, "cots": 2}]', /did you mean "cost"/],
])("%j is refused", ([input, cause]) => {
  expect(refusal(() => readStock(input)).message).toMatch(cause);
});

test("in two dimensions a third side is refused, with the options that leave one out", () => {
  const table = "Length,Width,Height\n12032,2352,2393";
  const [{ "stock.columns": columns }] = mentions(refusal(() => readStock(table, { dimension: 2 })));
  expect(brief(readStock(table, { dimension: 2, columns }))).toBe("2352x2393");
});

test("a workbook's number format may say what a price is for", () => {
  const styles = `<numFmts><numFmt numFmtId="164" formatCode="0.00 &quot;€/m²&quot;"/></numFmts>
    <cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs>`;
  const rows = [
    ["Width (m)", "Length (m)", "Price"],
    [1.25, 2, { attributes: 's="1"', content: "<v>10.125</v>" }],
  ];
  expect(brief(readStock(workbook({ Stock: sheetXml(rows) }, styles)))).toBe("1.25x2 cost=25.3125 m");
});

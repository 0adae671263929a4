import { describe, expect, test } from "vitest";
import { sheetXml, workbook, workbookParts, written, zip } from "./samples.js";
import { brief, readTable, refusal } from "./support.js";

const message = (bytes, options) => refusal(() => readTable(bytes, options)).message;
const plain = sheetXml([
  ["d", "n"],
  [2.5, 3],
]);

test("openpyxl's: a cover, a title, merged cells, numbers as text, a hidden row and a total", () => {
  const { spheres, unit, notes } = readTable(written("openpyxl.xlsx"));
  expect(unit).toBe("mm");
  expect(spheres).toEqual([
    { diameter: 21.125, count: 2, label: "W-1 <feed>" },
    { diameter: 17.2, count: 3, label: "W-1 <feed>" },
    { diameter: 8, label: "spare" },
  ]);
  expect(notes).toContain('The sheet "Cables & ducts" was read, and not "Cover".');
  expect(notes).toContain("Hidden rows hold data, and were read like the rest: row 7.");
});

describe("LibreOffice's", () => {
  const bytes = written("libreoffice.xlsx");

  test("gives formulas by their stored values, with the unit of their format", () => {
    expect(brief(readTable(bytes, { sheet: "formulas" }))).toBe("3×3.5 4×4.5 mm");
    expect(brief(readTable(bytes, { sheet: "1" }))).toBe("3×3.5 4×4.5 mm");
  });

  test("asks which sheet, and shows a page their names", () => {
    const views = [];
    expect(message(bytes, { onTable: (view) => views.push(view) })).toContain(
      '`sheet: "Formulas"` or `sheet: "Dates"`',
    );
    expect(views).toMatchObject([{ sheets: ["Formulas", "Dates", "Sieves"], headings: [] }]);
    expect(message(bytes, { sheet: "Pipes" })).toMatch(/no sheet "Pipes"; the workbook has "Formulas"/);
  });

  test("does not take a date for a size", () => {
    expect(message(bytes, { sheet: "Dates" })).toMatch(/row 3 .* not "date 2024-03-08"/);
  });

  test("reads percentages as they are shown", () => {
    const typed = readTable("Sieve (mm),% passing\n2,100\n1,40\n0.5,0", { count: 40 });
    expect(readTable(bytes, { sheet: "Sieves", count: 40 }).spheres).toEqual(typed.spheres);
  });
});

test("a formula that was never calculated is refused, with what to do", () => {
  expect(message(written("uncalculated.xlsx"), { sheet: "Formulas" })).toMatch(/row 2.*save it, to store the values/);
});

test(".ods and .xls are refused by name", () => {
  expect(message(written("libreoffice.ods"))).toMatch(/\.ods.*save it as \.xlsx or CSV/);
  expect(message(Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1))).toMatch(/\.xls\).*save it as \.xlsx/);
});

test("a hidden sheet is read only when it is named", () => {
  const bytes = workbook({ ".old": sheetXml([["d"], [9]]), now: plain });
  expect([undefined, ".old"].map((sheet) => brief(readTable(bytes, { sheet })))).toEqual(["3×2.5", "9"]);
});

test("a stored number keeps its point beside text with decimal commas", () => {
  expect(brief(readTable(workbook({ a: sheetXml([["d"], [1.125], ["2,5"], [800]]) })))).toBe("1.125 2.5 800");
});

test("a count that is merged over several rows is refused", () => {
  const rows = [["d", "n"], [1, 6], [2]];
  const after = '<mergeCells><mergeCell ref="B2:B3"/></mergeCells>';
  expect(message(workbook({ a: sheetXml(rows, { after }) }))).toMatch(/count on row 3 is merged/);
});

test("a changed byte is noticed, and a size past the limit is refused before it is unpacked", () => {
  const stored = Buffer.from(zip(workbookParts({ a: plain }), 0));
  expect(message(stored.with(stored.indexOf("2.5"), 0x37))).toMatch(/damaged/);
  const vast = Buffer.from(workbook({ a: plain }));
  // The directory gives a member's size 22 bytes before its name.
  vast.writeUInt32LE(129 * 2 ** 20, vast.lastIndexOf("xl/0.xml") - 22);
  expect(message(vast)).toMatch(/limit of 128 MiB/);
});

test("a member that unpacks to more than it claims is refused", () => {
  const bytes = Buffer.from(workbook({ a: plain + " ".repeat(2 ** 22) }));
  bytes.writeUInt32LE(plain.length, bytes.lastIndexOf("xl/0.xml") - 22);
  expect(message(bytes)).toMatch(/damaged/);
});

test("a number that is merged over several rows keeps its point in each", () => {
  const rows = [
    ["d", "n"],
    [1.125, 1],
    ["", 2],
    ["2,5", 3],
  ];
  const after = '<mergeCells><mergeCell ref="A2:A3"/></mergeCells>';
  expect(brief(readTable(workbook({ a: sheetXml(rows, { after }) })))).toBe("1.125 2×1.125 3×2.5");
});

test("text in runs is joined, without its Japanese reading", () => {
  const name = {
    attributes: 't="inlineStr"',
    content: "<is><r><t>電</t></r><r><t>線</t></r><rPh><t>デンセン</t></rPh></is>",
  };
  const rows = [
    ["d", "name"],
    [2, name],
  ];
  expect(readTable(workbook({ a: sheetXml(rows) })).spheres).toEqual([{ diameter: 2, label: "電線" }]);
});

// One content, saved in the many ways that people and programs save it. Each gives the same spheres.
import { createRandom } from "@phipack/core";
import { expect, test } from "vitest";
import { readSolution } from "../src/index.js";
import { input, sheetXml, workbookParts, written, zip } from "./samples.js";
import { readTable } from "./support.js";

const random = createRandom(16);
const oneOf = (...choices) => choices[Math.floor(random.next() * choices.length)];
const times = (count, make) => Array.from({ length: count }, make);

const spheres = [
  { diameter: 21.5, count: 2, label: 'Füße; 3", rot' },
  { diameter: 8, count: 12, label: "W-102" },
  { diameter: 0.75, label: "7" },
];

/** The schedule, with its columns in any order, and with or without a title, empty rows and a total. */
function schedule() {
  const recase = oneOf(
    String,
    (text) => text.toUpperCase(),
    (text) => text.toLowerCase(),
  );
  const header = ["Name", "No. of cores", "Conductor dia (mm)", "Overall diameter (mm)", "Qty"].map(recase);
  const rows = spheres.map(({ label, diameter, count = 1 }) => [label, 4, 0.5, diameter, count]);
  const order = oneOf([0, 1, 2, 3, 4], [4, 3, 2, 1, 0], [3, 0, 4, 1, 2], [2, 4, 0, 3, 1]);
  const foot = oneOf(
    [],
    [["Total", "", "", "", 15]],
    [
      ["", "", "", "", ""],
      ["Total", 12, 1.5, 30.25, 15],
    ],
  );
  const table = [header, ...rows, ...foot].map((row) => order.map((k) => row[k]));
  return [...oneOf([], [["Cable schedule, rev. 2"]], [["Pump house"], []]), ...table];
}

function encoded(text) {
  const lines = text.replaceAll("\n", oneOf("\n", "\r\n", "\r")) + oneOf("", "\n", "\n\n");
  const wide = Buffer.from(`\ufeff${lines}`, "utf16le");
  return oneOf(
    Buffer.from(lines),
    Buffer.from(`\ufeff${lines}`),
    Buffer.from(lines, "latin1"),
    wide,
    Buffer.from(wide).swap16(),
  );
}

function asText(rows) {
  const delimiter = oneOf(",", ";", "\t", "|");
  const [mark, quotesAll, pad, end] = [oneOf(".", ","), oneOf(false, true), oneOf("", " "), oneOf("", delimiter)];
  const cell = (value) => {
    const text = typeof value === "number" ? String(value).replace(".", mark) : value;
    return quotesAll || text.includes(delimiter) || text.includes('"') ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return encoded(rows.map((row) => row.map(cell).join(delimiter + pad) + end).join("\n"));
}

function asWorkbook(rows) {
  const store = oneOf(
    (value) => value,
    (value) => String(value).replace(/^(\d+)\./, "$1,"),
    (value) => (typeof value === "number" ? { content: `<f>A1*2</f><v>${value.toExponential(16)}</v>` } : value),
  );
  const place = oneOf({}, { top: 4, left: 2 }, { hasReferences: false });
  const xml = sheetXml(
    rows.map((row) => row.map(store)),
    place,
  );
  const dialect = oneOf(xml, xml.replace(/<(\/?)/g, "<$1x:"), xml.replaceAll("><c", ">\n  <c"));
  const others = oneOf({}, { Cover: sheetXml([["Project", 2024]]) }, { Empty: sheetXml([]) });
  return zip(workbookParts({ ...others, Cables: dialect }), oneOf(0, 6));
}

test.for([asText, asWorkbook].map((save) => [save.name, save]))("a schedule, %s", ([, save]) => {
  for (const bytes of times(300, () => save(schedule()))) {
    expect(readTable(bytes), Buffer.from(bytes).toString()).toMatchObject({ spheres, unit: "mm" });
  }
});

test.for([
  ["particles.xyzr", input],
  ["particles.lmp", input],
  ["overlapping-circles.csv", input],
  ["ase.xyz", written],
  ["lammps.dump", written],
])("%s", ([fileName, load]) => {
  const read = (bytes) => readSolution(bytes, { fileName, container: { type: "cube" }, size: 4 }).arrangement.spheres;
  const text = load(fileName).toString();
  const resaved = () => {
    const [gap, indent, trail] = [oneOf(" ", "\t", "   "), oneOf("", "  "), oneOf("", " ")];
    const spell = oneOf(
      String,
      (x) => `${x}000`,
      (x) => `${x}E+00`,
      (x) => `+${x}`,
    );
    const numbers = (line) => line.replace(/(?<![\w.+-])\d+\.\d+(?![\w.])/g, spell).replace(/ +/g, gap);
    return encoded(text.replace(/^(C +)?[\d.][-+\de., ]*$/gm, (line) => indent + numbers(line) + trail));
  };
  for (const bytes of times(60, resaved)) expect(read(bytes), bytes.toString()).toEqual(read(text));
});

import { readFileSync } from "node:fs";
import { strToU8, zipSync } from "fflate";

export const input = (name) => readFileSync(new URL(`inputs/${name}`, import.meta.url));

/** A file that another program wrote. */
export const written = (name) => readFileSync(new URL(`fixtures/written/${name}`, import.meta.url));

export const sheets = readFileSync(new URL("fixtures/sheets.txt", import.meta.url), "utf8")
  .split(/^## /m)
  .slice(1)
  .map((part) => {
    const [, name, wanted, text] = /^(.*?) => (.*?)\n(.*)$/s.exec(part);
    return { name, wanted, text };
  });

const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

/** The XML of a sheet. A number is stored as one, and an object is a cell's own attributes and content. */
export function sheetXml(rows, { top = 1, left = 0, hasReferences = true, after = "" } = {}) {
  const cell = (value, column, line) => {
    const place = hasReferences ? ` r="${String.fromCharCode(65 + left + column)}${line}"` : "";
    if (typeof value === "object") return `<c${place} ${value.attributes ?? ""}>${value.content}</c>`;
    if (typeof value === "number") return `<c${place}><v>${value}</v></c>`;
    return `<c${place} t="inlineStr"><is><t xml:space="preserve">${escaped(value)}</t></is></c>`;
  };
  const body = rows.map((row, at) => {
    const cells = row.map((value, column) => cell(value, column, top + at));
    return `<row${hasReferences ? ` r="${top + at}"` : ""}>${cells.join("")}</row>`;
  });
  return `<worksheet><sheetData>${body.join("")}</sheetData>${after}</worksheet>`;
}

/** The parts of a workbook, from the XML of each sheet by its name. A name that begins with a dot is hidden. */
export function workbookParts(named, styles = "") {
  const names = Object.keys(named);
  const state = (name) => (name.startsWith(".") ? ' state="hidden"' : "");
  const list = names.map((name, at) => `<sheet name="${name}" r:id="s${at}"${state(name)}/>`);
  const links = names.map((_, at) => `<Relationship Id="s${at}" Type="x/worksheet" Target="${at}.xml"/>`);
  return {
    "xl/workbook.xml": `<workbook><sheets>${list.join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `${links.join("")}<Relationship Id="t" Type="x/styles" Target="styles.xml"/>`,
    "xl/styles.xml": styles,
    ...Object.fromEntries(names.map((name, at) => [`xl/${at}.xml`, named[name]])),
  };
}

export function zip(parts, level = 6) {
  const members = Object.entries(parts).map(([name, text]) => [name, strToU8(text)]);
  return zipSync(Object.fromEntries(members), { level, mtime: new Date(2020, 0) });
}

export const workbook = (named, styles) => zip(workbookParts(named, styles));

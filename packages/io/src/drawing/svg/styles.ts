import type { Element } from "@xmldom/xmldom";

const properties = ["display", "visibility", "transform"] as const;

export type Style = Partial<Record<(typeof properties)[number], string>>;

function declared(text: string): Style {
  const pairs = text.split(";").map((pair) =>
    pair
      .replace("!important", "")
      .split(":")
      .map((part) => part.trim().toLowerCase()),
  );
  return Object.fromEntries(pairs.filter(([name]) => properties.some((known) => known === name)));
}

/** Returns a function that gives an element's own style. Of style sheets, it knows rules for one tag, class or id. */
export function stylesOf(sheets: readonly Element[]): (element: Element) => Style {
  const rules = new Map<string, Style>();
  for (const rule of sheets.flatMap((sheet) => (sheet.textContent ?? "").replace(/\/\*.*?(\*\/|$)/gs, "").split("}"))) {
    const [selectors, body = ""] = rule.split("{");
    const style = declared(body);
    for (const selector of selectors.split(","))
      rules.set(selector.trim(), { ...rules.get(selector.trim()), ...style });
  }
  return (element) => {
    const read = (name: string): string => element.getAttribute(name)?.trim() ?? "";
    const selectors = [
      element.localName ?? "",
      ...read("class")
        .split(/\s+/)
        .map((name) => `.${name}`),
      `#${read("id")}`,
    ];
    const own: Style = { display: read("display"), visibility: read("visibility") };
    for (const selector of selectors) Object.assign(own, rules.get(selector));
    return { ...own, ...declared(read("style")) };
  };
}

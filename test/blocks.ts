import { readFileSync } from "node:fs";

/** The fenced blocks in one language, of a page that is named from the repository's root. */
export function blocksOf(page, language) {
  const text = readFileSync(new URL(`../${page}`, import.meta.url), "utf8");
  return Array.from(text.matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, "gms")), ([, code]) => code);
}

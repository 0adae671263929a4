import { InputError, limits } from "@phipack/core";
import { lineAt, lineError, type OnNote, tooLarge } from "./messages.js";

const unreadable: readonly (readonly [number[], string])[] = [
  [[0x50, 0x4b, 3, 4], "This is a workbook or a ZIP archive; save the sheet as CSV."],
  [[0xd0, 0xcf, 0x11, 0xe0], "This is an Excel workbook; save the sheet as CSV."],
  [[0x1f, 0x8b], "This file is compressed; unpack it first."],
  [[0xff, 0xfe, 0, 0], "This file is in UTF-32; save it as UTF-8."],
  [[0, 0, 0xfe, 0xff], "This file is in UTF-32; save it as UTF-8."],
];

const byteOrderMarks: readonly (readonly [number[], string])[] = [
  [[0xef, 0xbb, 0xbf], "UTF-8"],
  [[0xff, 0xfe], "UTF-16LE"],
  [[0xfe, 0xff], "UTF-16BE"],
];

/** Without a mark, UTF-16 shows in the zero that is half of every digit, separator and Latin letter. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const zeros = [0, 0];
  const head = bytes.subarray(0, 1024);
  for (const [at, byte] of head.entries()) if (byte === 0) zeros[at % 2]++;
  if (Math.max(...zeros) <= head.length / 8) return undefined;
  return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
}

/** UTF-8 with a stray byte would pass for Windows-1252, with every accent garbled. */
function refuseDamagedUtf8(bytes: Uint8Array): void {
  const text = new TextDecoder().decode(bytes);
  const head = text.slice(0, 100_000);
  const [sound, damaged] = [/[^\p{ASCII}\ufffd]/gu, /\ufffd/g].map((pattern) => head.match(pattern)?.length ?? 0);
  if (sound === 0 || sound < damaged) return;
  const line = lineAt(text, text.indexOf("\ufffd"));
  throw lineError(line, `The file is UTF-8, but line ${line} has a byte in another encoding; save it again as UTF-8.`);
}

function decodeBytes(bytes: Uint8Array, onNote?: OnNote): string {
  const matches = ([start]: readonly [number[], string]): boolean => start.every((byte, at) => bytes[at] === byte);
  const refusal = unreadable.find(matches);
  if (refusal) throw new InputError(refusal[1]);
  const encoding = byteOrderMarks.find(matches)?.[1] ?? unmarkedUtf16(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    if (encoding) throw new InputError(`This file begins as ${encoding} text, but is damaged or cut short.`);
  }
  refuseDamagedUtf8(bytes);
  onNote?.("The file is not UTF-8, so it was read as Windows-1252.");
  // Unless it streams, Node 20 decodes this as Latin-1, which lacks the euro sign, dashes and curly quotes.
  return new TextDecoder("windows-1252").decode(bytes, { stream: true });
}

/** A file's text, with no byte-order mark and with "\n" for every line end. */
export function decode(input: Uint8Array | string, onNote?: OnNote): string {
  if (input.length > limits.fileBytes) throw tooLarge("The input");
  const raw = typeof input === "string" ? input : decodeBytes(input, onNote);
  if (raw.includes("\0")) {
    const line = lineAt(raw, raw.indexOf("\0"));
    throw lineError(line, `This is not plain text: line ${line} has a NUL character.`);
  }
  // Joined files have marks in the middle, and DOS programs end a file with Ctrl-Z.
  const text = (raw.endsWith("\x1a") ? raw.slice(0, -1) : raw).replaceAll("\ufeff", "").replace(/\r\n?/g, "\n");
  // Text pasted from Markdown comes in a code fence.
  const content = /^```\w*\n/.test(text) ? text.replace(/^```\w*|\n```\s*$/g, "") : text;
  if (!/\S/.test(content)) throw new InputError("The input is empty.");
  return content;
}

/** What a text holds. Its start decides, and its file name only where that is damaged. */
export function kindOf(text: string, fileName: string = ""): "json" | "pac" | "table" {
  const start = text.trimStart().slice(0, 200);
  if (/^#\s*(PACKING\s*#\s*)?CONTAINER *\n/i.test(start)) return "pac";
  if (/^(\{|\[\s*[-\d{["\]])/.test(start) || (/\.json$/i.test(fileName) && /^\s*\{/m.test(start))) return "json";
  return /\.pac$/i.test(fileName) || start.startsWith("#PACKING\n") ? "pac" : "table";
}

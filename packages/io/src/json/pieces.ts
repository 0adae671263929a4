import { fault, option, phrase } from "@phipack/core/internal";

const pieceBytes = 2 ** 20;

function* decodePieces(bytes: Uint8Array): Iterable<string> {
  const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  for (let start = 0, end = 0; start < bytes.length; start = end) {
    end = start + pieceBytes;
    // A piece ends between two characters, since a decoder that streams is several times slower.
    while (bytes[end] >> 6 === 0b10) end++;
    try {
      yield decoder.decode(bytes.subarray(start, end));
    } catch {
      const message = phrase`This JSON is not UTF-8; save it as UTF-8, or use ${option("encoding")}.`;
      throw fault("bad-syntax", message, "encoding");
    }
  }
}

/** The text of a large JSON file in UTF-8, to be decoded piece by piece as it is parsed. Nothing for any other input. */
export function jsonPieces(input: Uint8Array | string): Iterable<string> | undefined {
  if (typeof input === "string" || input.length <= 16 * pieceBytes) return undefined;
  if (!/^\s*\{\s*"/.test(new TextDecoder().decode(input.subarray(0, 1000)))) return undefined;
  return decodePieces(input);
}

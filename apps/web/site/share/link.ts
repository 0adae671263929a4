// A fragment is a job's id and, unless the form is as the job opens it, a slash and the request: JSON, deflated, in base64url.

import type { AnyProblem } from "@phipack/core";
import { fault } from "@phipack/core/internal";
import type { SharedSettings } from "../form/settings.js";

export interface Shared {
  readonly problem: AnyProblem;
  readonly settings: SharedSettings;
}

/** Browsers refuse an address of about twice this length. */
const longestLink = 1e6;
const mostJson = 2 ** 25;

/** Gives `undefined` for a problem too large for a link. */
export async function encodeLink(shared: Shared): Promise<string | undefined> {
  const json = new Blob([JSON.stringify(shared)]);
  if (json.size > mostJson) return undefined;
  const packed = await new Response(json.stream().pipeThrough(new CompressionStream("deflate"))).arrayBuffer();
  if (packed.byteLength > 0.75 * longestLink) return undefined;
  const letters = Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join("");
  return btoa(letters).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** What comes back is not checked yet. */
export async function decodeLink(text: string): Promise<Shared> {
  let length = 0;
  const cap = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      length += chunk.length;
      if (length > mostJson) throw new RangeError("The link holds too much.");
      controller.enqueue(chunk);
    },
  });
  try {
    const packed = Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (one) => one.charCodeAt(0));
    const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream("deflate")).pipeThrough(cap);
    const { problem, settings } = await new Response(stream).json();
    return { problem, settings: settings ?? {} };
  } catch {
    throw fault("bad-syntax", "The link cannot be read; it may have been cut short.");
  }
}

import { readdir, readFile } from "node:fs/promises";
import { extname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";

/** Files by the path of their URL. */
export type Site = ReadonlyMap<string, { readonly type: string; readonly body: Uint8Array }>;

const mediaTypes: Readonly<Record<string, string>> = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/** Reads the whole site into memory, so that no request ever names a path on the disk. */
export async function readSite(directory: URL): Promise<Site> {
  const root = fileURLToPath(directory);
  const site = new Map<string, { type: string; body: Uint8Array }>();
  for (const entry of await readdir(root, { recursive: true, withFileTypes: true })) {
    if (!entry.isFile()) continue;
    const path = join(entry.parentPath, entry.name);
    const file = { type: mediaTypes[extname(path)] ?? "application/octet-stream", body: await readFile(path) };
    const address = `/${relative(root, path).replaceAll(sep, "/")}`;
    site.set(address, file);
    if (address === "/index.html") site.set("/", file);
  }
  return site;
}

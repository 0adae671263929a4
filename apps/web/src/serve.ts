import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { fault, refuse } from "@phipack/core/internal";
import { readSite, type Site } from "./site-files.js";

export interface Playground {
  readonly url: string;
  close(): Promise<void>;
}

const loopback = "127.0.0.1";
/** A page elsewhere can point a name of its own at loopback, but its requests then carry that name. */
const localHost = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i;
const commonHeaders = {
  "Cache-Control": "no-cache",
  "Content-Security-Policy":
    "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self' 'unsafe-inline'; " +
    "img-src 'self' blob: data:; connect-src 'self' data:; frame-ancestors 'none'",
  "X-Content-Type-Options": "nosniff",
};

function respond(site: Site, request: IncomingMessage, response: ServerResponse): void {
  const send = (status: number, body: string | Uint8Array, type: string = "text/plain; charset=utf-8"): void => {
    response.writeHead(status, { ...commonHeaders, Allow: "GET, HEAD", "Content-Type": type }).end(body);
  };
  const file = site.get((request.url ?? "").split("?")[0]);
  if (!localHost.test(request.headers.host ?? "")) send(403, "The playground answers only as localhost.\n");
  else if (request.method !== "GET" && request.method !== "HEAD") send(405, "Only GET and HEAD are allowed.\n");
  else if (file) send(200, file.body, file.type);
  else send(404, "Not found.\n");
}

/** Serves the playground on loopback. Without a port, or with 0, it takes a free one. */
export async function servePlayground({ port = 0 }: { readonly port?: number } = {}): Promise<Playground> {
  if (!Number.isInteger(port) || port < 0 || port > 65535) refuse("port", "a whole number from 0 to 65535", port);
  const site = await readSite(new URL("./site/", import.meta.url));
  const server = createServer((request, response) => respond(site, request, response));
  try {
    await once(server.listen(port, loopback), "listening");
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code !== "EADDRINUSE" && code !== "EACCES") throw error;
    const cause = code === "EACCES" ? "needs more privileges" : "is in use";
    throw fault("unavailable", `Port ${port} ${cause}; choose another.`, "port");
  }
  return {
    url: `http://${loopback}:${(server.address() as AddressInfo).port}/`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}

import { type RequestOptions, request } from "node:http";
import { servePlayground } from "@phipack/web";
import { expect, it } from "vitest";
import { usePlayground } from "./playground-page.js";

const url = usePlayground();

/** Sends the path and the headers just as they are given, which `fetch` would not. */
function statusOf(options: RequestOptions): Promise<number | undefined> {
  return new Promise((resolve, reject) => {
    request(url(), options, (response) => resolve(response.resume().statusCode))
      .on("error", reject)
      .end();
  });
}

it("serves the page and all that it links to, on loopback", async () => {
  expect(url()).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  const page = await (await fetch(`${url()}?from=bookmark`)).text();
  const links = [...page.matchAll(/(?:src|href)="\.\/(.+?)"/g)].map((match) => match[1]);
  const types = await Promise.all(links.map(async (link) => (await fetch(url() + link)).headers.get("content-type")));
  expect(new Set(types)).toEqual(
    new Set(["image/svg+xml", "text/css; charset=utf-8", "text/javascript; charset=utf-8"]),
  );
});

it.each(["/../serve.js", "/%2e%2e/serve.js", "/assets/..%2f..%2fserve.js", "/assets/", "/%", "//"])(
  "has nothing at %s",
  async (path) => expect(await statusOf({ path })).toBe(404),
);

it.each([
  ["localhost:8080", 200],
  ["example.test", 403],
  ["localhost.example.test", 403],
  ["127.0.0.1.example.test:80", 403],
])("answers the host %s with %i", async (host, status) => {
  expect(await statusOf({ headers: { host } })).toBe(status);
});

it("takes no uploads", async () => {
  expect(await statusOf({ method: "POST" })).toBe(405);
});

it("names a port that it cannot use", async () => {
  const port = Number(new URL(url()).port);
  await expect(servePlayground({ port })).rejects.toMatchObject({
    field: "port",
    message: `Port ${port} is in use; choose another.`,
  });
  await expect(servePlayground({ port: 70_000 })).rejects.toMatchObject({ field: "port" });
});

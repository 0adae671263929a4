import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { delimiter, join } from "node:path";
import { type Browser, type BrowserContextOptions, chromium, type Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, describe, expect } from "vitest";

const names = ["chromium", "chromium-browser", "google-chrome"];
const onPath = (process.env.PATH ?? "").split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));
const executablePath = process.env.CHROMIUM || onPath.find(existsSync);
const quiet = [
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/** As long as a loaded machine may need, in milliseconds. */
const patience = 90_000;

export type Open = (url: string, options?: BrowserContextOptions) => Promise<Page>;

/** A suite whose pages must neither throw, nor log an error, nor fetch from anywhere but where they came from. */
export function describeInBrowser(name: string, tests: (open: Open) => void, flags: string[] = []): void {
  if (!executablePath) {
    const reason = "Chromium was not found; put it on PATH or name it in CHROMIUM.";
    if (process.env.PHIPACK_REQUIRE_TOOLS === "1") throw new Error(reason);
    process.stderr.write(`Skipped the browser tests of ${name}: ${reason}\n`);
  }
  describe.skipIf(!executablePath)(name, () => {
    let browser: Browser;
    const faults: string[] = [];
    beforeAll(async () => {
      browser = await chromium.launch({ executablePath, args: [...quiet, "--enable-unsafe-swiftshader", ...flags] });
    });
    afterEach(async () => {
      await Promise.all(browser.contexts().map((context) => context.close()));
      expect(faults.splice(0)).toEqual([]);
    });
    afterAll(() => browser?.close());

    tests(async (url, options) => {
      // A small window spares software WebGL.
      const page = await browser.newPage({ viewport: { width: 780, height: 560 }, ...options });
      page.setDefaultTimeout(patience);
      page.on("pageerror", (error) => faults.push(error.message));
      page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
      const isOwn = (address: string) => address.startsWith("blob:") || address.startsWith(url.split("#")[0]);
      page.on("request", (request) => isOwn(request.url()) || faults.push(request.url()));
      await page.goto(url);
      return page;
    });
  });
}

/** Polls until the expectation holds. */
export const eventually = <Value>(read: () => Promise<Value>) => expect.poll(read, { timeout: patience });

export async function download(page: Page, extension: string): Promise<Buffer> {
  await page.getByLabel("Download", { exact: true }).selectOption(extension);
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: "Download" }).click(),
  ]);
  expect(file.suggestedFilename()).toMatch(new RegExp(`^[\\w-]+\\${extension}$`));
  return readFile(await file.path());
}

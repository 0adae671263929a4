import { version } from "phipack";
import { refusal, test } from "./harness.js";

test.concurrent.for([
  ["slove x", /unknown command.*solve/],
  ["solve", /needs a problem/],
  ["solve stoyan-5", /did you mean "stoyan-05"/],
  ["solve missing.json", /missing\.json/],
  ["solve stoyan-01 --tim 3", /--time/],
  ["solve stoyan-01 --time 5s", /--time.*must be a number/],
  ["solve stoyan-01 --time 0", /--time must be a positive/],
  ["solve stoyan-01 --workers 0", /--workers must/],
  ["solve stoyan-01 --strategy fmd", /did you mean "fdm"/],
  ["solve stoyan-01 --plugin missing.js", /missing\.js/],
  ["export x.json", /--out/],
  ["web --port 70000", /--port must/],
])("refuses `%s`", async ([line, cause], { desk, expect }) => {
  expect(await desk.run(line)).toEqual(refusal(expect, cause));
  expect(desk.files()).toEqual([]);
});

test.concurrent("help and version exit 0, and no command at all exits 2", async ({ desk, expect }) => {
  expect(await desk.run("--version")).toEqual({ status: 0, stdout: `${version}\n`, stderr: "" });
  expect(await desk.run("solve --help")).toMatchObject({ status: 0, stdout: expect.stringContaining("--resume") });
  expect(await desk.run("")).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining("Usage:") });
});

test.concurrent("web serves the playground on loopback until it is interrupted", async ({ desk, expect }) => {
  const web = desk.start("web");
  await web.says("Ctrl-C");
  const [url] = web.stdout.match(/http:\/\/127\.0\.0\.1:\d+\//);
  expect(await (await fetch(url)).text()).toContain("phipack");
  web.child.kill("SIGINT");
  expect(await web.ended).toMatchObject({ status: 130, stderr: "" });
});

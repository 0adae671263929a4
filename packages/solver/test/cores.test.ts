import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { usableCores } from "../src/node/cores.js";

vi.mock("node:os", async (original) => ({ ...(await original()), availableParallelism: () => 64 }));

const v1 = (folder, quota) => ({
  [`cpu/${folder}cpu.cfs_quota_us`]: `${quota}\n`,
  [`cpu/${folder}cpu.cfs_period_us`]: "100000\n",
});

test.each([
  ["docker --cpus 4", "0::/", { "cpu.max": "400000 100000\n" }, 4],
  ["a core and a half", "0::/", { "cpu.max": "75000 50000\n" }, 2],
  ["a tenth of a core", "0::/", { "cpu.max": "10000 100000\n" }, 1],
  ["no quota", "0::/", { "cpu.max": "max 100000\n" }, 64],
  ["more than the machine has", "0::/", { "cpu.max": "9900000 100000\n" }, 64],
  ["a parent's quota", "0::/pod/a:b", { "pod/cpu.max": "300000 100000", "pod/a:b/cpu.max": "800000 100000" }, 3],
  ["version 1, in a container", "5:cpuset:/\n4:cpu,cpuacct:/docker/abc\n0::/", v1("", 200_000), 2],
  ["version 1, on a host", "4:cpuacct,cpu:/job", { ...v1("", -1), ...v1("job/", 500_000) }, 5],
  ["version 1, another group's quota", "5:cpuset:/job\n4:cpu:/", { ...v1("", -1), ...v1("job/", 500_000) }, 64],
  ["a system with no control groups", undefined, {}, 64],
])("%s", (_, membership, files, cores) => {
  const root = mkdtempSync(join(tmpdir(), "phipack-cores-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const all = Object.entries(files).map(([name, text]) => [`sys/fs/cgroup/${name}`, text]);
  for (const [name, text] of membership ? [...all, ["proc/self/cgroup", `${membership}\n`]] : all) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
  expect(usableCores(root)).toBe(cores);
});

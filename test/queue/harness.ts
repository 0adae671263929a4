import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { Redis } from "ioredis";
import { test as deskTest, discs, strategies, until } from "../cli/harness.js";

export const password = "s3cret/p@ss";

const hasRedis = !spawnSync("redis-server", ["--version"]).error;
if (!hasRedis) {
  if (process.env.PHIPACK_REQUIRE_TOOLS === "1") throw new Error("redis-server is not installed.");
  process.stderr.write("Skipped the queue tests: redis-server is not installed.\n");
}

/** A packing as a worker sends it. */
export const wire = (centers, size) => ({
  centers: Buffer.from(Float64Array.from(centers).buffer).toString("base64"),
  size,
});

/** A loopback port that was open a moment ago, and now is not. */
export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** A server of the test's own, with a password and no persistence: a restart loses everything. */
async function createRedis(desk) {
  const port = await freePort();
  const url = `redis://:${encodeURIComponent(password)}@127.0.0.1:${port}`;
  const args = ["--bind", "127.0.0.1", "--port", String(port), "--save", "", "--requirepass", password];
  let server = desk.launch("redis-server", args);
  await server.says("Ready to accept");
  const client = new Redis(url, { maxRetriesPerRequest: null }).on("error", () => {});
  return {
    url,
    client,
    async kill() {
      server.child.kill("SIGKILL");
      await server.ended;
    },
    async revive() {
      server = desk.launch("redis-server", args);
      await server.says("Ready to accept");
    },
    /** The URL of a new user, who may do everything but what the ACL rules take away. */
    async user(name, rules) {
      await client.acl("SETUSER", name, "on", ">secret", "~phipack:*", "&phipack:*", "+@all", ...rules.split(" "));
      return `redis://${name}:secret@127.0.0.1:${port}`;
    },
    async worker({ threads = 1, more = strategies.more, queue = url, ...options } = {}) {
      const worker = desk.start(`worker --queue ${queue} --workers ${threads}`, { more, ...options });
      await worker.says("is listening");
      return worker;
    },
    solve: (flags, queue = url) => desk.start(`solve discs.json --queue ${queue} ${flags}`, strategies),
    /** Waits until this many starts have begun, and returns what the strategy logged for each. */
    async starts(count) {
      const lines = () => (desk.has("starts.log") ? desk.read("starts.log").split("\n").slice(0, -1) : []);
      await until(() => lines().length >= count);
      return lines();
    },
  };
}

export const test = deskTest.extend({
  redis: async ({ desk, skip }, use) => {
    skip(!hasRedis, "redis-server is not installed");
    desk.write("discs.json", discs);
    const redis = await createRedis(desk);
    await use(redis);
    redis.client.disconnect();
  },
});

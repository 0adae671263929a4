import { once } from "node:events";
import { connect } from "node:net";
import { createServer } from "node:tls";
import { refusal } from "../cli/harness.js";
import { freePort, password, test } from "./harness.js";

const trusting = { NODE_EXTRA_CA_CERTS: "ca.crt" };

/** A private authority, and its certificate for this machine. */
async function certify(desk, names) {
  const request = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 2";
  for (const line of [
    "-subj /CN=authority -keyout ca.key -out ca.crt",
    `-subj /CN=redis -keyout redis.key -out redis.crt -CA ca.crt -CAkey ca.key -addext subjectAltName=${names}`,
  ]) {
    const { status, stderr } = await desk.launch("openssl", `${request} ${line}`.split(" ")).ended;
    if (status !== 0) throw new Error(stderr);
  }
}

async function listenWithTls(redis) {
  const port = await freePort();
  const settings = "tls-cert-file redis.crt tls-key-file redis.key tls-auth-clients no".split(" ");
  for (let at = 0; at < settings.length; at += 2) await redis.client.config("SET", settings[at], settings[at + 1]);
  await redis.client.config("SET", "tls-port", port);
  return port;
}

const urlOf = (host, port) => `rediss://:${encodeURIComponent(password)}@${host}:${port}`;

async function expectService({ desk, redis, expect }, queue) {
  const worker = desk.start(`worker --queue ${queue} --workers 1`, { env: trusting });
  await Promise.race([worker.says("is listening"), worker.ended]);
  const { status, stderr } = await desk.run(`solve discs.json --starts 1 --json --queue ${queue}`, { env: trusting });
  expect(status, stderr).toBe(0);
  expect(stderr + worker.stderr).not.toMatch(/warning/i);
  expect(await redis.client.keys("*")).toEqual([]);
}

test.concurrent.for(["localhost", "127.0.0.1"])(
  "TLS to %s, with a private CA",
  async (host, { desk, redis, expect }) => {
    await certify(desk, "DNS:localhost,IP:127.0.0.1");
    await expectService({ desk, redis, expect }, urlOf(host, await listenWithTls(redis)));
  },
);

test.concurrent("a certificate that is unknown or for another name is refused", async ({ desk, redis, expect }) => {
  await certify(desk, "DNS:localhost");
  const port = await listenWithTls(redis);
  const unknown = await desk.run(`worker --queue ${urlOf("localhost", port)}`);
  expect(unknown).toEqual(refusal(expect, /NODE_EXTRA_CA_CERTS/));
  const misnamed = await desk.run(`worker --queue ${urlOf("127.0.0.1", port)}`, { env: trusting });
  expect(misnamed).toEqual(refusal(expect, /does not match/));
});

test.concurrent("every connection gives the server's name", async ({ desk, redis, expect, onTestFinished }) => {
  await certify(desk, "DNS:localhost");
  // Redis itself ignores the name. A hosted one stands behind a front like this, which routes by it.
  const names = new Set();
  const front = createServer({ key: desk.read("redis.key"), cert: desk.read("redis.crt") }, (socket) => {
    names.add(socket.servername);
    if (socket.servername !== "localhost") return socket.destroy();
    const back = connect(Number(new URL(redis.url).port), "127.0.0.1").on("error", () => {});
    socket
      .on("error", () => {})
      .pipe(back)
      .pipe(socket);
  }).listen(0, "127.0.0.1");
  onTestFinished(() => void front.close());
  await once(front, "listening");
  await expectService({ desk, redis, expect }, urlOf("localhost", front.address().port));
  expect([...names]).toEqual(["localhost"]);
});

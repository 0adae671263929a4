// The programs that a benchmark of the queue runs beside itself. They end when it does.
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { fileURLToPath } from "node:url";

export const command: string = fileURLToPath(import.meta.resolve("@phipack/cli/main"));

const children: ChildProcess[] = [];
process.on("exit", () => {
  for (const child of children) child.kill("SIGKILL");
});

export async function freePort(): Promise<string> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  server.close();
  return String(port);
}

function startService(program: string, args: readonly string[], readyText: string): Promise<ChildProcess> {
  const child = spawn(program, args, { cwd: tmpdir() });
  children.push(child);
  return new Promise((resolve, reject) => {
    child.on("error", () => reject(new Error(`${program} is not installed.`)));
    child.on("exit", () => reject(new Error(`${program} ended before it was ready.`)));
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (data) => String(data).includes(readyText) && resolve(child));
    }
  });
}

/** A server on loopback that keeps nothing when it ends. */
export function startRedis(port: string): Promise<ChildProcess> {
  return startService("redis-server", ["--bind", "127.0.0.1", "--port", port, "--save", ""], "Ready to");
}

export function startWorkerProcess(flags: readonly string[]): Promise<ChildProcess> {
  return startService(process.execPath, [command, "worker", ...flags], "is listening");
}

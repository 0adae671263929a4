import { once } from "node:events";
import { servePlayground } from "@phipack/web";
import { watchInterrupts } from "../process/interrupt.js";
import { exitStatus } from "../process/status.js";
import { print } from "../process/terminal.js";

export async function run({ port }: { readonly port?: number }): Promise<number> {
  const playground = await servePlayground({ port });
  const signal = watchInterrupts();
  print(`The playground is at ${playground.url} until you press Ctrl-C.`);
  await once(signal, "abort");
  await playground.close();
  return exitStatus.interrupted;
}

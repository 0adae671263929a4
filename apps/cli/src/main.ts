#!/usr/bin/env node
import { isInputError } from "@phipack/core";
import { CommanderError } from "commander";
import { exitStatus } from "./process/status.js";
import { flush, messageOf, reserveOutput, say } from "./process/terminal.js";
import { run } from "./program.js";

function fail(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? exitStatus.done : exitStatus.badInput;
  say(`error: ${messageOf(error)}`);
  return isInputError(error) ? exitStatus.badInput : exitStatus.failed;
}

async function exit(status: number): Promise<never> {
  const isWhole = await flush();
  // A plugin's timer or a dead connection must not keep a finished command alive.
  process.exit(status || (isWhole ? exitStatus.done : exitStatus.badInput));
}

reserveOutput();
process.on("uncaughtException", (error) => exit(fail(error)));
await exit(await run(process.argv).catch(fail));

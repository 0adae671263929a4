import type { Command } from "commander";
import { say } from "./process/terminal.js";

/** A flag that is not repeatable keeps its last value. This sees that the user is told of one that is lost so. */
export function noteRepeats(command: Command): void {
  const given = new Map<string, string[]>();
  for (const option of command.options) {
    if (!option.required || option.description.endsWith("repeatable")) continue;
    command.on(`option:${option.name()}`, (value: string) => {
      given.set(option.name(), [...(given.get(option.name()) ?? []), value]);
    });
  }
  command.hook("preAction", () => {
    for (const [name, values] of given) {
      if (new Set(values).size < 2) continue;
      say(`note: --${name} was given ${values.length} times, and only the last counts: ${values.at(-1)}`);
    }
  });
}

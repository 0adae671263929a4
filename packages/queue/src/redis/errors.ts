import type { InputError } from "@phipack/core";
import { fault } from "@phipack/core/internal";

/** The error for a server or workers that cannot be used. */
export const unavailable = (message: string): InputError => fault("unavailable", message, "queue");

const inScript = /user executing the script|ACL failure in script/;

/** Whether the user lacks a permission. Unlike a server that is loading or full, that will not pass by itself. */
export const isDenial = ({ message }: Error): boolean => message.includes("NOPERM") || inScript.test(message);

/** Redis's reason for refusing a command, without the place in a script at which it did. */
export function refusalIn({ message }: Error): string {
  const reason = message.replace(/\s*(script: |Error running script).*/s, "").replace(/\.$/, "") || message;
  return inScript.test(message) ? `${reason}; ACL LOG names the permission that is missing.` : `${reason}.`;
}

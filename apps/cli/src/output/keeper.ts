import { messageOf, say } from "../process/terminal.js";
import { claimFreshFile } from "./fresh-file.js";

/** What a command has found so far, as JSON. */
export interface Findings {
  readonly kind: "solution" | "sweep";
  /** The input's path, which a fresh file is named after. */
  readonly source: string;
  /** The outputs that take checkpoints. */
  readonly files: readonly string[];
  /** Whether the findings have a place to go at the end, even with no such output. */
  readonly isKeptAtEnd: boolean;
  write(path: string): Promise<unknown>;
  /** The last resort. There is none if they go to standard output anyway. */
  readonly print?: () => Promise<unknown>;
}

const checkpointMs = 1000;

/** Sees that findings are never lost: it writes checkpoints, and turns to a fresh file where the outputs will not do. */
export class Keeper {
  private readonly findings: Findings;
  private readonly noun: string;
  private readonly failing = new Set<string>();
  private fresh: string | undefined;
  private isUnsaved = false;
  private saving: Promise<void> = Promise.resolve();
  private timer: NodeJS.Timeout | undefined;
  private hasEnded = false;

  constructor(findings: Findings) {
    this.findings = findings;
    this.noun = findings.kind === "sweep" ? "solutions" : "solution";
  }

  /** Writes the first change at once, and later ones at most once a second. */
  noteChange(): void {
    this.isUnsaved = true;
    this.timer ??= setTimeout(() => this.checkpointIfDue());
  }

  /** Ends the checkpoints. With `flush`, a last one takes what is not yet saved. */
  async stop({ flush = false }: { readonly flush?: boolean } = {}): Promise<void> {
    this.hasEnded = true;
    clearTimeout(this.timer);
    await this.saving;
    if (flush && this.isUnsaved) await this.checkpoint();
  }

  /** Saves the findings in a fresh file, if no output has kept them or one is in use. Resolves with whether they are safe. */
  async secure(isKept: boolean): Promise<boolean> {
    if (isKept && !this.fresh) return true;
    try {
      await this.findings.write(await this.freshFile());
      return true;
    } catch (error) {
      say(`error: The ${this.noun} could not be saved: ${messageOf(error)}`);
      await this.findings.print?.();
      return false;
    }
  }

  private checkpointIfDue(): void {
    if (!this.isUnsaved) {
      this.timer = undefined;
      return;
    }
    const began = Date.now();
    this.saving = this.checkpoint().then(() => {
      if (this.hasEnded) return;
      this.timer = setTimeout(() => this.checkpointIfDue(), Math.max(checkpointMs, Date.now() - began));
    });
  }

  private async checkpoint(): Promise<void> {
    const { files, isKeptAtEnd } = this.findings;
    this.isUnsaved = false;
    for (const file of files) await this.attempt(file);
    const needsFreshFile = files.length > 0 ? files.every((file) => this.failing.has(file)) : !isKeptAtEnd;
    const fresh = needsFreshFile && (await this.freshFile().catch(() => undefined));
    if (fresh) await this.attempt(fresh);
  }

  private async attempt(path: string): Promise<void> {
    try {
      await this.findings.write(path);
      this.failing.delete(path);
    } catch (error) {
      if (!this.failing.has(path)) say(`warning: A checkpoint failed: ${messageOf(error)}`);
      this.failing.add(path);
    }
  }

  private async freshFile(): Promise<string> {
    if (!this.fresh) {
      this.fresh = await claimFreshFile(this.findings.source, this.findings.kind);
      say(`Saving the ${this.noun} in ${this.fresh}`);
    }
    return this.fresh;
  }
}

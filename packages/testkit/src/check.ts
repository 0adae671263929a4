/** One test of a conformance suite, for any test framework. `run` throws an error that describes the fault. */
export interface Check {
  readonly name: string;
  run(): void | Promise<void>;
}

export const exitStatus = {
  done: 0,
  /** A packing is not feasible, none was found, or the target was missed. */
  failed: 1,
  badInput: 2,
  interrupted: 130,
} as const;

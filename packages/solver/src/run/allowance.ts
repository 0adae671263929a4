/** The milliseconds that a step of a run may take. In a run of fixed work they are counted from the work done. */
export interface Allowance {
  readonly isTimed: boolean;
  left(): number;
  /** Counts work that usually takes so long. */
  spend(ms: number): void;
}

export function createAllowance(ms: number, isTimed: boolean): Allowance {
  const end = Date.now() + ms;
  let spent = 0;
  return {
    isTimed,
    left: () => (isTimed ? end - Date.now() : ms - spent),
    spend(more) {
      spent += more;
    },
  };
}

/** The part of an allowance that leaves so much of it over. */
export function keepingBack(allowance: Allowance, ms: number): Allowance {
  return { ...allowance, left: () => allowance.left() - ms };
}

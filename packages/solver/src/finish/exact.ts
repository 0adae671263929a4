// The finish of a packing of every item in one bin: sequential LP to its local minimum, Newton's method on its contacts,
// and then the least margin at which its decimals are feasible.
import type { Instance, Packing } from "@phipack/core";
import type { Layout, Model } from "@phipack/core/internal";
import { withoutMargins, withTolerance } from "@phipack/geometry/internal";
import type { Finish, FinishContext, Proposal } from "../methods/method.js";
import { type Allowance, keepingBack } from "../run/allowance.js";
import { isDisordered } from "../shape.js";
import { roundingOf } from "./contacts.js";
import { closeContacts, isBalanced } from "./newton.js";
import { descendByLp, msPerLp } from "./sequential-lp.js";

/** Layouts as a packing of an instance. */
export interface Subject {
  readonly instance: Instance;
  readonly packing: Packing;
  /** For a packing of that instance, or of the same with other margins. */
  propose(packing: Packing, instance: Instance): Proposal | undefined;
}

/** The most of a run's time that it takes. */
const timeShare = 0.04;
/** A long run can afford a reserve for a slow or busy machine: up to so many times the usual need, within this share. */
const reserve = { factor: 8, share: 0.015 };
const mostVariables = 4000;
/** A gap that a strategy has left below this is taken for a contact. */
const contactGap = 1e-9;
/** About how long a backend takes to load, and the LPs that are allowed for. */
const lp = { loadMs: 80, steps: 100 };
/** Each margin that is tried is so many times the one before. */
const marginRatio = 2.5;

/** About how long Newton's method and the verifier take. */
const msToClose = (variables: number): number => 10 + variables ** 2 / 10_000;

/** The nearest local minimum of an instance with no margins, as far as the allowance goes. */
async function minimize(exact: Instance, given: Packing, { allowance, openLp }: FinishContext): Promise<Packing> {
  const closed = closeContacts(exact, given, contactGap, allowance);
  const packing = closed && closed.size < given.size ? closed : given;
  const variables = given.centers.length;
  const forLp = keepingBack(allowance, msToClose(variables));
  if (forLp.left() < lp.loadMs + 5 * msPerLp(variables)) return packing;
  if (isBalanced(exact, packing, 8 * roundingOf(exact, packing), forLp)) return packing;
  const solver = await openLp();
  try {
    return solver ? descendByLp(exact, packing, solver, forLp) : packing;
  } finally {
    solver?.dispose();
  }
}

/** A local minimum with no margin, which short decimals may allow, and then with ever greater ones. */
function* withRisingMargins(subject: Subject, minimum: Packing, allowance: Allowance): Generator<Proposal | undefined> {
  const { instance, propose } = subject;
  yield propose({ ...minimum, tight: true }, instance);
  const rounding = roundingOf(instance, minimum);
  for (let margin = rounding / 2; margin < marginRatio * instance.tolerance; margin *= marginRatio) {
    if (allowance.left() <= 0) return;
    const roomy = withTolerance(instance, margin);
    const packing = closeContacts(roomy, minimum, 2 * margin, allowance);
    yield packing && propose(packing, roomy);
  }
}

/** A bed gets none, since what a local minimum gains would cost it its structure. */
export function finishExactly(
  model: Model,
  count: number,
  toSubject: (layouts: readonly Layout[]) => Subject,
): Finish | undefined {
  const variables = count * model.space.dimension;
  if (isDisordered(model) || variables > mostVariables) return undefined;
  const costOf = (layouts: readonly Layout[]): number => model.objective.cost(model, layouts);
  return {
    usesLp: true,
    msFor(seconds) {
      const [most, least] = [1000 * timeShare * seconds, msToClose(variables)];
      const usual = 2 * least + lp.loadMs + lp.steps * msPerLp(variables);
      const withReserve = Math.min(reserve.factor * usual, 1000 * reserve.share * seconds);
      return most < least ? 0 : Math.min(most, Math.max(usual, withReserve));
    },
    async apply(layouts, context) {
      const subject = toSubject(layouts);
      const minimum = await minimize(withoutMargins(subject.instance), subject.packing, context);
      let best: Layout[] | undefined;
      for (const proposal of withRisingMargins(subject, minimum, context.allowance)) {
        const toBeat = costOf(best ?? layouts);
        if (proposal && proposal.cost >= toBeat) break;
        const verified = proposal?.certify();
        if (verified && costOf(verified) < toBeat) best = verified;
      }
      return best;
    },
  };
}

// Column generation, for many containers: prices from the cover tell the strategy which load would save most.
import { type Context, timeLeft, within } from "../stock/pace.js";
import { Asker } from "./asker.js";
import { Book } from "./book.js";
import { chooseGrades } from "./grades.js";
import { binsOf, everything, type Loaders, lineFor, type Plan, roomFor } from "./plan.js";

/** Patterns pay from this many containers, or from the greater number if kinds must be merged into grades. */
const leastBins = 8;
const leastBinsMerged = 40;
/** The loads that a start of fixed work asks for. */
const fixedTurns = 8;
/** A load gets this long for each sphere in it, but there is time for at least `leastTurns`. */
const secondsPerSphere = 0.007;
const leastTurns = 14;

/** Yields plans from an ever richer book of loads. It yields none if there is too little to repeat. */
export function* planByPatterns(loaders: Loaders, context: Context): Generator<Plan | undefined> {
  const { kinds } = loaders;
  const pool = everything(kinds);
  const grades = chooseGrades(kinds);
  const room = roomFor(kinds, pool);
  const spheres = pool.reduce((sum, count) => sum + count);
  if (!grades || room < (grades.length < kinds.length ? leastBinsMerged : leastBins)) return;
  const singles = grades.flatMap((kind) => loaders.plain([{ ...lineFor(kinds, kind, spheres), least: 1 }]) ?? []);
  if (singles.length < grades.length || spheres < 3 * grades.length) return;

  const book = new Book(kinds, grades, singles);
  const asker = new Asker(kinds, grades, book, context.random);
  const span = timeLeft(context);
  let fewest = Infinity;
  for (let turn = 0; ; turn++) {
    const cover = book.cover(pool);
    if (cover.cost < fewest - 0.999) {
      const plan = book.plan(pool.slice());
      fewest = Math.min(fewest, binsOf(plan));
      yield plan;
    }
    if (context.secondsLeft ? timeLeft(context) <= 0 : turn === fixedTurns) return;
    const { order, from } = asker.next(cover, turn);
    const usual = Math.max(0.1, (secondsPerSphere * spheres) / cover.cost, (span - timeLeft(context)) / 100);
    const slice = within(context, (turn === 0 ? 2 : 1) * Math.min(usual, span / leastTurns));
    const load = order.length > 0 ? yield* loaders.best(order, slice, { initial: from, floor: from }) : undefined;
    if (load && load !== from) book.add(load);
  }
}

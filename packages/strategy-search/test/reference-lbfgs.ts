const dot = (a, b) => a.reduce((sum, x, i) => sum + x * b[i], 0);
const plus = (a, factor, b) => a.map((x, i) => x + factor * b[i]);

/** The textbook L-BFGS, in double precision: the twin of assembly/motion/lbfgs.ts. */
export function referenceLbfgs(evaluate, start, tolerance) {
  let x = start;
  let here = evaluate(x);
  const history = [];
  for (let iteration = 0; iteration < 5000 && dot(here.gradient, here.gradient) > tolerance ** 2; iteration++) {
    let direction = here.gradient;
    const alphas = history.map(({ s, y }) => {
      const alpha = dot(s, direction) / dot(s, y);
      direction = plus(direction, -alpha, y);
      return alpha;
    });
    const scale = history.length > 0 ? dot(history[0].s, history[0].y) / dot(history[0].y, history[0].y) : 0.35;
    direction = direction.map((d) => scale * d);
    for (const [k, { s, y }] of [...history.entries()].reverse()) {
      direction = plus(direction, alphas[k] - dot(y, direction) / dot(s, y), s);
    }
    let step = 1;
    let there = evaluate(plus(x, -step, direction));
    while (there.energy > here.energy - 1e-4 * step * dot(here.gradient, direction) && step > 1e-9) {
      step /= 2;
      there = evaluate(plus(x, -step, direction));
    }
    const [s, y] = [direction.map((d) => -step * d), plus(there.gradient, -1, here.gradient)];
    if (dot(s, y) > 0) history.unshift({ s, y });
    history.splice(5);
    [x, here] = [plus(x, 1, s), there];
  }
  return { x, energy: here.energy };
}

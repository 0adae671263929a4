// The rules of a solution file, checked the slow and obvious way. This file imports nothing: it has its own reader, and
// holds each number as a whole multiple of 10^-places.
const places = 450;
const one = 10n ** BigInt(places);

function exactly(text: string): bigint {
  const [digits, exponent = "0"] = text.toLowerCase().split("e");
  const [whole, fraction = ""] = digits.split(".");
  return BigInt(whole + fraction) * 10n ** BigInt(places + Number(exponent) - fraction.length);
}

/** Of a repeated key, the last value counts. */
function read(text: string) {
  const quoted = text.replace(/"(?:[^"\\]|\\.)*"|-?\d[\d.e+-]*/gi, (token) =>
    token[0] === '"' ? token : `"#${token}"`,
  );
  return JSON.parse(quoted, (_, value) =>
    typeof value === "string" && value[0] === "#" ? exactly(value.slice(1)) : value,
  );
}

const whole = (x: bigint) => (x % one === 0n ? Number(x / one) : Number.NaN);
const minus = (a: bigint[], b: bigint[]) => a.map((x, k) => x - b[k]);
const dot = (a: bigint[], b: bigint[]) => a.reduce((sum, x, k) => sum + x * b[k], 0n);
const isWithin = (x: bigint[], limit: bigint) => limit >= 0n && dot(x, x) <= limit * limit;

function isInOutline({ points, holes = [] }, size: bigint, center: bigint[], reach: bigint): boolean {
  let isInside = false;
  for (const ring of [points, ...holes]) {
    const corners = ring.map((point) => point.map((x, k) => x * size - center[k] * one));
    for (const [at, a] of corners.entries()) {
      const b = corners[(at + 1) % corners.length];
      const [along, cross, least] = [minus(b, a), a[0] * b[1] - a[1] * b[0], (reach * one) ** 2n];
      const isBeside = dot(a, along) < 0n && dot(b, along) > 0n;
      if (dot(a, a) < least || (isBeside && cross * cross < least * dot(along, along))) return false;
      if (a[1] > 0n !== b[1] > 0n && cross > 0n === b[1] > a[1]) isInside = !isInside;
    }
  }
  return isInside;
}

function isInside({ container, periodic = [] }, size: bigint, center: bigint[], reach: bigint, lidReach: bigint) {
  const [across, up] = [center.slice(0, -1), center.length - 1];
  const isBetween = (k: number, end: bigint, endReach = reach) =>
    periodic[k] || (center[k] >= reach && center[k] + endReach <= end);
  const inner = container.innerRadius ?? 0n;
  return {
    ball: () => isWithin(center, size - reach),
    cube: () => center.every((_, k) => isBetween(k, size)),
    box: () => across.every((_, k) => isBetween(k, container.base[k])) && isBetween(up, size, lidReach),
    cylinder: () =>
      isWithin(across, container.radius - reach) &&
      (inner === 0n || dot(across, across) >= (inner + reach) ** 2n) &&
      isBetween(up, size, lidReach),
    outline: () => isInOutline(container, size, center, reach),
  }[container.type]();
}

function hasRightCounts({ goal, spheres: rows }, used: number[]): boolean {
  return rows.every(({ count = one, required, center }, row) => {
    const placed = used.filter((other) => other === row).length;
    const isOptional = goal === "fill" && !required && !center;
    return count === "any" || placed === whole(count) || (isOptional && placed < whole(count));
  });
}

function holds({ problem, size, spheres, bins }): boolean {
  const { pair = 0n, wall = 0n, lid = 0n, pairs = [] } = problem.clearance ?? {};
  const isAsDrawn = problem.container.type === "outline" && problem.goal !== "smallest";
  if (size !== (problem.size ?? (isAsDrawn ? one : size))) return false;
  const used = spheres.some((sphere) => "row" in sphere)
    ? spheres.map(({ row }) => whole(row))
    : problem.spheres.flatMap(({ count = one }, row) => (count === "any" ? [] : new Array(whole(count)).fill(row)));
  if (spheres.length > 0 && used.length !== spheres.length) return false;
  if (!hasRightCounts(problem, spheres.length > 0 ? used : [])) return false;

  const placed = spheres.map(({ center, bin = 0n }, i) => {
    const { diameter, radius = diameter / 2n, wallClearance = wall, center: pin } = problem.spheres[used[i]];
    return { center, bin: whole(bin), radius, reach: radius + wallClearance, pin };
  });
  if (bins !== undefined && whole(bins) !== 1 + Math.max(0, ...placed.map(({ bin }) => bin))) return false;
  const periods = [...(problem.container.base ?? new Array(whole(problem.dimension) - 1).fill(size)), size].map(
    (length, k) => (problem.periodic?.[k] ? length : undefined),
  );
  const isPlaced = ({ center, bin, radius, reach, pin }) =>
    center.length === whole(problem.dimension) &&
    (bin === 0 || (bin > 0 && problem.goal === "fewest" && !pin)) &&
    periods.every((period, k) => !period || (center[k] >= 0n && center[k] < period && 2n * radius + pair <= period)) &&
    (pin ? center.every((x, k) => x === pin[k]) : isInside(problem, size, center, reach, radius + lid));
  const areApart = (i: number, j: number) => {
    const [a, b] = [placed[i], placed[j]];
    if ((a.pin && b.pin) || (!a.pin && !b.pin && a.bin !== b.bin)) return true;
    const own = pairs.filter((entry) => [i, j].every((end) => entry.slice(0, 2).map(whole).includes(end)));
    const offset = minus(a.center, b.center)
      .map((x) => (x < 0n ? -x : x))
      .map((x, k) => (periods[k] && 2n * x > periods[k] ? periods[k] - x : x));
    const gaps = own.length > 0 ? own.map((entry) => entry[2]) : [pair];
    return gaps.every((gap) => dot(offset, offset) >= (a.radius + b.radius + gap) ** 2n);
  };
  return placed.every((sphere, i) => isPlaced(sphere) && placed.slice(0, i).every((_, j) => areApart(j, i)));
}

/** Whether the text is a feasible solution, on the decimals as written. One that lacks a part is not. */
export function isFeasible(text: string): boolean {
  try {
    return holds(read(text));
  } catch {
    return false;
  }
}

// A JSON file as a tree of texts, which can hold what no JavaScript value can: long numbers and repeated keys.

interface Node {
  /** As it is written, if it is not a list or an object. */
  text?: string;
  isList?: boolean;
  members: [key: string, value: Node][];
}

/** Picks one of the items. */
export type Pick = <Item>(items: readonly Item[]) => Item;

export function toTree(value: unknown): Node {
  if (typeof value !== "object") return { text: JSON.stringify(value), members: [] };
  return { isList: Array.isArray(value), members: Object.entries(value).map(([key, member]) => [key, toTree(member)]) };
}

export function toText({ text, isList, members }: Node): string {
  const inner = members.map(([key, value]) => (isList ? "" : `"${key}": `) + toText(value)).join(", ");
  return text ?? (isList ? `[${inner}]` : `{${inner}}`);
}

interface Place {
  readonly node: Node;
  /** The nodes above it, and the keys that lead from each. */
  readonly above: Node[];
  readonly path: string[];
}

function placesIn(node: Node, above: Node[] = [], path: string[] = []): Place[] {
  const below = node.members.flatMap(([key, value], at) =>
    placesIn(value, [...above, node], [...path, node.isList ? String(at) : JSON.parse(`"${key}"`)]),
  );
  return [{ node, above, path }, ...below];
}

const isCount = (path: string[]) => /(dimension|count|row|bins?|pairs\.\d+\.[01])$/.test(path.join("."));
const numbersIn = (tree: Node) => placesIn(tree).filter(({ node }) => /^-?\d/.test(node.text ?? ""));
const lengthsIn = (tree: Node) => numbersIn(tree).filter(({ path }) => !isCount(path));
const objectsIn = (tree: Node) => placesIn(tree).filter(({ node }) => node.isList === false && node.members.length > 0);

/** The same number, with `more` digits after its last, and `step` added to the last of those. */
function lengthened(text: string, more: number, step: number): { digits: bigint; exponent: number } {
  const [mantissa, exponent = "0"] = text.toLowerCase().split("e");
  const [whole, fraction = ""] = mantissa.split(".");
  const digits = BigInt(whole + fraction) * 10n ** BigInt(more) + BigInt(step);
  return { digits, exponent: Number(exponent) - fraction.length - more };
}

function spelled({ digits, exponent }: ReturnType<typeof lengthened>, pick: Pick): string {
  const [sign, text] = digits < 0n ? ["-", String(-digits)] : ["", String(digits)];
  const point = pick([0, text.length - 1, text.length + 2, Math.max(0, -exponent)]);
  const padded = text.padStart(point + 1, "0");
  const mantissa = point === 0 ? padded : `${padded.slice(0, -point)}.${padded.slice(-point)}`;
  const power = exponent + point;
  return sign + mantissa + (power === 0 ? "" : pick(power > 0 ? ["e", "E+"] : ["e", "E"]) + power);
}

function nudged(text: string, pick: Pick, lengths = [8, 13, 14, 15, 16, 17, 25, 400]): string {
  return text.length > 100
    ? text
    : spelled(lengthened(text, /e-\d{3}/i.test(text) ? 0 : pick(lengths), pick([-1, 1])), pick);
}

/** Changes that a double does not see. */
const faint = [19, 25, 400];

type Mutation = (tree: Node, pick: Pick) => void;

/** These leave a valid file, which must get a verdict. */
export const harmless: Record<string, Mutation> = {
  "digits beyond a double"(tree, pick) {
    const { node } = pick(lengthsIn(tree));
    node.text = nudged(node.text, pick, faint);
  },
  "another exponent"(tree, pick) {
    const { node } = pick(numbersIn(tree));
    node.text = spelled(lengthened(node.text, pick([0, 3, 20]), 0), pick);
  },
  "the order of keys"(tree, pick) {
    pick(objectsIn(tree)).node.members.reverse();
  },
  "an escape in a key"(tree, pick) {
    const member = pick(pick(objectsIn(tree)).node.members);
    member[0] = member[0].replace(/^[a-z]/, (letter) => `\\u00${letter.charCodeAt(0).toString(16)}`);
  },
  "a key that spells the path of a number"(tree, pick) {
    const { node, path } = pick(lengthsIn(tree).filter(({ path }) => path.length > 1));
    const cut = pick([...path.keys()].slice(1)) + 1;
    const [key, text] = [path.slice(0, cut).join("."), nudged(node.text, pick, faint)];
    const value = path.slice(cut).reduceRight((inner, step) => ({ members: [[step, inner]] }), { text, members: [] });
    if (!tree.members.some(([other]) => other === key)) tree.members.splice(pick([0, 99]), 0, [key, value]);
  },
};

/** These may also have the file refused. */
export const harmful: Record<string, Mutation> = {
  "digits of any number"(tree, pick) {
    const { node } = pick(numbersIn(tree));
    node.text = nudged(node.text, pick);
  },
  "a repeated key"(tree, pick) {
    const { members } = pick(objectsIn(tree)).node;
    const copy = structuredClone(pick(members));
    const number = pick([undefined, ...numbersIn(copy[1])])?.node;
    if (number) number.text = nudged(number.text, pick, faint);
    members.splice(pick([0, 99]), 0, copy);
  },
  "a key with a dot, anywhere"(tree, pick) {
    const { node, above, path } = pick(lengthsIn(tree));
    const level = pick([...above.keys()].filter((at) => !above[at].isList));
    const value = { text: nudged(node.text, pick), members: [] };
    above[level].members.push([path.slice(level).join("."), value]);
  },
  "a key that looks like another"(tree, pick) {
    const member = pick(pick(objectsIn(tree)).node.members);
    member[0] = pick([`${member[0]}\ufeff`, `${member[0]} `, member[0].toUpperCase(), "__proto__"]);
  },
  "another row, bin or count"(tree, pick) {
    const { node } = pick(numbersIn(tree).filter(({ path }) => isCount(path)));
    node.text = pick(["0", "1", "2", "3", "-1", "0.5", "1e-400", "0.99999999999999999999"]);
  },
  "a list with its members moved, dropped or repeated"(tree, pick) {
    const lists = placesIn(tree).filter(({ node, path }) => node.isList && !path.includes("container"));
    const { members } = pick(lists.filter(({ node }) => node.members.length > 0)).node;
    const [member] = members.splice(pick([...members.keys()]), 1);
    members.push(...pick([[], [member], [member, structuredClone(member)]]));
  },
  "a list written as an object"(tree, pick) {
    pick(placesIn(tree).filter(({ node }) => node.isList)).node.isList = false;
  },
};

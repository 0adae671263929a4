// Two containers from outside phipack. Try them with
//   npm start -- solve stoyan-03 --plugin examples/dist/polygon.js --container polygon:sides=5 --out pentagon.svg
// Their normals are irrational, so they give no exact walls and results are marked "floating-point".
import { type ContainerPlugin, InputError, type ParameterSpec, type Wall } from "@phipack/core";
import { flatWall, lidWall } from "@phipack/geometry";

const sidesSpec: ParameterSpec = { name: "sides", description: "How many", kind: "integer", default: 6, example: 6 };
const area = (sides: number, apothem: number): number => sides * Math.tan(Math.PI / sides) * apothem ** 2;
const circumradius = (sides: number, apothem: number): number => apothem / Math.cos(Math.PI / sides);

/** The sides of a regular polygon in the first two coordinates, each `offset + growth·size` from the origin. */
function sideWalls(sides: number, dimension: number, offset: number, growth: number): Wall[] {
  if (sides < 3 || sides > 100) throw new InputError("container.sides must be from 3 to 100.", "container.sides");
  return Array.from({ length: sides }, (_, k) => {
    const angle = (2 * Math.PI * k) / sides;
    const normal = [Math.sin(angle), Math.cos(angle), 0].slice(0, dimension);
    return flatWall({ name: `side ${k + 1}`, normal, offset, growth });
  });
}

const polygon: ContainerPlugin = {
  kind: "container",
  name: "polygon",
  summary: "A regular polygon, in 2D",
  sizeName: "apothem",
  parameters: [sidesSpec],
  create(parameters, dimension) {
    if (dimension !== 2) throw new InputError("dimension must be 2 for a polygon.", "dimension");
    const sides = parameters.sides as number;
    return {
      dimension,
      walls: sideWalls(sides, dimension, 0, 1),
      volume: (apothem) => area(sides, apothem),
      bounds(apothem) {
        const r = circumradius(sides, apothem);
        return { low: [-r, -r], high: [r, r] };
      },
      leastSize: ({ wall }) => wall,
    };
  },
};

const prism: ContainerPlugin = {
  kind: "container",
  name: "prism",
  summary: "A regular prism under a lid, in 3D",
  sizeName: "height",
  parameters: [sidesSpec, { name: "apothem", description: "From the axis to a side", kind: "length", example: 4 }],
  create(parameters, dimension) {
    if (dimension !== 3) throw new InputError("dimension must be 3 for a prism.", "dimension");
    const { sides, apothem } = parameters as Record<string, number>;
    const r = circumradius(sides, apothem);
    return {
      dimension,
      walls: [...sideWalls(sides, 3, apothem, 0), flatWall({ name: "floor", normal: [0, 0, 1] }), lidWall(3)],
      channels: [{ axes: [0, 1], middle: 0, halfWidth: apothem }],
      volume: (height) => area(sides, apothem) * height,
      bounds: (height) => ({ low: [-r, -r, 0], high: [r, r, height] }),
      leastSize: ({ wall, lid }) => wall + lid,
    };
  },
};

export default [polygon, prism];

import { type Container, type ContainerPlugin, pow, Rational, type Wall } from "@phipack/core";
import { type Profile, radialWall } from "../walls/radial.js";
import { ballVolume } from "./volume.js";

const profile: Profile = (point, out) => {
  out[0] = -1;
  out[1] = 1;
  out[2] = point[1] - point[0];
};

const roundWalls = new WeakSet<Wall>();

function roundWall(n: number): Wall {
  const wall = radialWall(n, profile, [...new Array(n).keys()]);
  roundWalls.add(wall);
  return wall;
}

/** Whether a container is a circle about the origin whose radius is its size, with nothing in it. */
export const isCircle = ({ dimension, walls }: Container): boolean =>
  dimension === 2 && walls.length === 1 && roundWalls.has(walls[0]);

/** A ball about the origin. The hole of a ring is one. */
export const roundContainer: ContainerPlugin = {
  kind: "container",
  name: "round",
  summary: "‖x‖ ≤ size",
  sizeName: "radius",
  parameters: [],

  create: (_, n) => ({
    dimension: n,
    walls: [roundWall(n)],
    volume: (radius) => ballVolume(n) * pow(radius, n),
    bounds: (radius) => ({ low: new Array(n).fill(-radius), high: new Array(n).fill(radius) }),
    leastSize: ({ wall }) => wall,
    leastSizeForPair: (first, second, apart) => (first.wall + apart + second.wall) / 2,
  }),

  exactWalls(_, n, size) {
    const [linear, square] = [0n, 1n].map((each) => new Array(n).fill(new Rational(each)));
    return [{ name: "wall", clearance: "wall", constant: size.squared(), linear, square }];
  },
};

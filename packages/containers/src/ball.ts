import { type ContainerPlugin, pow } from "@phipack/core";
import { ballVolume, type Profile, radialWall } from "@phipack/geometry";
import { one, zero } from "./shared/exact.js";

const profile: Profile = (point, out) => {
  out[0] = -1;
  out[1] = 1;
  out[2] = point[1] - point[0];
};

export const ball: ContainerPlugin = {
  kind: "container",
  name: "ball",
  summary: "A ball; in 2D, a circle such as a cable bundle: ‖x‖ ≤ size",
  sizeName: "radius",
  parameters: [],

  create: (_, n) => ({
    dimension: n,
    walls: [radialWall(n, profile, [...new Array(n).keys()])],
    volume: (radius) => ballVolume(n) * pow(radius, n),
    bounds: (radius) => ({ low: new Array(n).fill(-radius), high: new Array(n).fill(radius) }),
    leastSize: ({ wall }) => wall,
    leastSizeForPair: (first, second, apart) => (first.wall + apart + second.wall) / 2,
  }),

  exactWalls(_, n, size) {
    const [linear, square] = [new Array(n).fill(zero), new Array(n).fill(one)];
    return [{ name: "wall", clearance: "wall", constant: size.squared(), linear, square }];
  },
};

import { defineContainer } from "phipack";

const disc = ([x, y]) => 1 - Math.hypot(x, y);

export default [
  defineContainer({ name: "disc", dimension: 2, distance: disc }),
  defineContainer({ name: "halved", dimension: 2, distance: (point) => disc(point) / 2 }),
];

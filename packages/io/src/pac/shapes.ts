/** An entity type of the .pac format. A row holds its sizes, then its centre, then any rotation. */
export interface Shape {
  readonly name: string;
  readonly container: "ball" | "cube" | "box";
  readonly dimension: number;
  /** The angle or quaternion of a shape that may be turned, when it is not. */
  readonly unturned?: readonly number[];
}

const shapes: readonly Shape[] = [
  { name: "Circle", container: "ball", dimension: 2 },
  { name: "Sphere", container: "ball", dimension: 3 },
  { name: "SquareAA", container: "cube", dimension: 2 },
  { name: "CubeAA", container: "cube", dimension: 3 },
  { name: "RectangleAA", container: "box", dimension: 2 },
  { name: "CuboidAA", container: "box", dimension: 3 },
  { name: "Square", container: "cube", dimension: 2, unturned: [0] },
  { name: "Cube", container: "cube", dimension: 3, unturned: [1, 0, 0, 0] },
  { name: "Rectangle", container: "box", dimension: 2, unturned: [0] },
  { name: "Cuboid", container: "box", dimension: 3, unturned: [1, 0, 0, 0] },
];

export const shapeNames = [...shapes.map((shape) => shape.name), "HyperSphere4d"];

export function shapeNamed(name: string): Shape | undefined {
  const dimension = /^(?:hyper)?sphere(\d+)d$/i.exec(name)?.[1];
  if (dimension) return { name, container: "ball", dimension: Number(dimension) };
  return shapes.find((shape) => shape.name.toLowerCase() === name.toLowerCase());
}

export function nameOfShape(container: string, dimension: number): string | undefined {
  if (container === "ball" && dimension > 3) return `HyperSphere${dimension}d`;
  return shapes.find((shape) => shape.container === container && shape.dimension === dimension)?.name;
}

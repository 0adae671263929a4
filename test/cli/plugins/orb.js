// A ball under another name, with no exact walls.
import { builtins } from "phipack";

console.log("noise from a plugin");

const { exactWalls: _, ...ball } = builtins.find((plugin) => plugin.name === "ball");
export default { ...ball, name: "orb" };

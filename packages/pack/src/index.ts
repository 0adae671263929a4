export { InputError, isInputError } from "@phipack/core";
export type { Circle, EarlierCircle, Item, PackOptions } from "./input.js";
export { type Packed, pack } from "./pack.js";

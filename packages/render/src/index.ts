export { /** @deprecated Use `Format` of `@phipack/core`. */ type PictureFormat, pictureFormats } from "./formats.js";

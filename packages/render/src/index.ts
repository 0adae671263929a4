export { type PictureFormat, pictureFormats } from "./formats.js";

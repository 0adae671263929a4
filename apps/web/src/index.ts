export { type Playground, servePlayground } from "./serve.js";

// `npm run build`, and the first step of every other script that needs the packages.
import { bootstrap } from "./lib/bootstrap.js";

bootstrap();

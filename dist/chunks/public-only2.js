export { n as publicOnly } from "./public-only.js";

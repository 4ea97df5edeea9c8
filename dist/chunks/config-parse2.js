export { t as parseConfig } from "./config-parse.js";

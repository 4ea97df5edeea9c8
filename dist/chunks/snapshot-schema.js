export { t as parseSnapshot } from "./snapshot-schema2.js";

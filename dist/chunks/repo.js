export { t as checkout, n as highestTag } from "./repo2.js";

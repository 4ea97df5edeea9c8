export { t as checkout, n as highestTag } from "./repo.js";

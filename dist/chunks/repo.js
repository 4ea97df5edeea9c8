export { t as checkout, n as checkoutAround, r as highestTag } from "./repo2.js";

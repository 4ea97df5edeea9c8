export { t as parseConfig, n as readConfig, r as readRepoConfig } from "./config2.js";

export { t as NO_CONFIG, n as filesNamedBy, r as fromRoot, i as readConfig, a as readRepoConfig } from "./config2.js";

export { t as CONFIG_FILES, n as NO_CONFIG, r as configFileOf, i as filesNamedBy, a as fromRoot, o as readConfig, s as readRepoConfig, c as unreadConfigOf } from "./config2.js";

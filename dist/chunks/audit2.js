export { t as runAudit } from "./audit.js";

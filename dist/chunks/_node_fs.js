import { t as __commonJSMin } from "./rolldown-runtime.js";
// \0node:fs.cjs
var require__node_fs = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	module.exports = process.getBuiltinModule("node:fs");
}));
export { require__node_fs as t };

import { t as __commonJSMin } from "./rolldown-runtime.js";
// \0node:util.cjs
var require__node_util = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	module.exports = process.getBuiltinModule("node:util");
}));
export { require__node_util as t };

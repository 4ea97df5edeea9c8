// src/errors.ts
var UserError = class extends Error {
	name = "UserError";
};
var UnreachableError = class extends UserError {};
var ProtectedError = class extends UnreachableError {};
var NotLiveError = class extends UnreachableError {};
function messageOf(error) {
	return error instanceof Error ? error.message : String(error);
}
function codeOf(error) {
	if (typeof error !== "object" || error === null) return void 0;
	return "code" in error && typeof error.code === "string" ? error.code : "cause" in error ? codeOf(error.cause) : void 0;
}
export { codeOf as a, UserError as i, ProtectedError as n, messageOf as o, UnreachableError as r, NotLiveError as t };

// src/errors.ts
var UserError = class extends Error {
	name = "UserError";
};
var UnreachableError = class extends UserError {};
var NotLiveError = class extends UnreachableError {};
function messageOf(error) {
	return error instanceof Error ? error.message : String(error);
}
function codeOf(error) {
	if (typeof error !== "object" || error === null) return void 0;
	return "code" in error && typeof error.code === "string" ? error.code : "cause" in error ? codeOf(error.cause) : void 0;
}
export { messageOf as a, codeOf as i, UnreachableError as n, UserError as r, NotLiveError as t };

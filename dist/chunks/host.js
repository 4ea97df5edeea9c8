// src/site/host.ts
function mediaType(reply) {
	return reply.headers["content-type"]?.split(/[;,\n]/)[0]?.trim().toLowerCase() ?? "";
}
function redirectOf(reply, from) {
	const { location } = reply.headers;
	if (!location || ![
		301,
		302,
		303,
		307,
		308
	].includes(reply.status)) return void 0;
	return URL.parse(location, String(from)) ?? void 0;
}
function isOk(answer) {
	return "status" in answer && answer.status >= 200 && answer.status < 300;
}
export { mediaType as n, redirectOf as r, isOk as t };

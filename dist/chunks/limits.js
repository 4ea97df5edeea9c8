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
// src/site/limits.ts
const LIMITS = {
	size: 67108864,
	redirects: 10,
	sitemaps: 500,
	retryAfter: 60
};
const TOO_LARGE = `is over the size limit of ${LIMITS.size / 1024 / 1024} MiB`;
export { redirectOf as a, mediaType as i, TOO_LARGE as n, isOk as r, LIMITS as t };

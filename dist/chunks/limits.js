// src/limits.ts
const LIMITS = {
	size: 67108864,
	nesting: 1e3,
	claimsInBlock: 200,
	minutes: 20,
	redirects: 10,
	sitemaps: 500,
	retryAfter: 60
};
const TOO_LARGE = `is over the size limit of ${LIMITS.size / 1024 / 1024} MiB`;
const TOO_DEEP = `it is over the nesting limit of ${LIMITS.nesting}`;
export { TOO_DEEP as n, TOO_LARGE as r, LIMITS as t };

// src/site/routes.ts
function decodePath(path) {
	try {
		return path.includes("%") ? decodeURIComponent(path) : path;
	} catch {
		return path;
	}
}
function encodePath(file) {
	return file.replace(/[%?#\\]/g, encodeURIComponent);
}
function pathOf(url) {
	if (url.startsWith("repo:") || url.startsWith("git:")) return url.replace("repo:", "").replace("git:", "tag ");
	const start = url.indexOf("/", url.indexOf("//") + 2);
	return start === -1 ? "/" : decodePath(url.slice(start));
}
function extensionOf(url) {
	return /\.([a-z][a-z\d]*)$/i.exec(pathOf(url).split("?")[0] ?? "")?.[1]?.toLowerCase() ?? "";
}
function looksLikePage(url) {
	return /^(?:x?html?|php|aspx?|jsp|)$/.test(extensionOf(url));
}
function routeOf(url) {
	return (pathOf(url).split("?")[0] ?? "").replace(/(?:\/index)?\.html?$|\/index$|\/$/i, "") || "/";
}
function twinRouteOf(url) {
	return routeOf(url.replace(/\.(?:mdx?|markdown)(?:\.txt)?$/i, ""));
}
function twinAddresses(pageUrl, siteUrl) {
	const stem = pageUrl.replace(/\?.*/, "").replace(/(?:\/index)?\.html?$|\/$/i, "");
	const folder = [`${stem}/index.md`, `${stem}/index.html.md`];
	return `${stem}/` === siteUrl ? [...folder, ...folder] : [
		`${stem}.md`,
		`${stem}.html.md`,
		...folder
	];
}
function withoutBase(site, route) {
	return route.slice(routeOf(site.url).replace(/\/$/, "").length) || "/";
}
function routeIn(site, url) {
	return withoutBase(site, routeOf(url));
}
export { pathOf as a, twinAddresses as c, looksLikePage as i, twinRouteOf as l, encodePath as n, routeIn as o, extensionOf as r, routeOf as s, decodePath as t, withoutBase as u };

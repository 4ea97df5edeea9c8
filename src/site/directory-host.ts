import { statSync } from "node:fs";
import path from "node:path";
import { messageOf, UserError } from "../errors.ts";
import { deploymentOf } from "./deployment.ts";
import { listFiles, readBounded } from "./folder.ts";
import { type Answer, type Ask, type Host, mediaType, type Reply } from "./host.ts";
import { fill, type HostRules, readHostRules } from "./host-rules.ts";
import { checkout, type Repo } from "./repo.ts";
import { decodePath, encodePath } from "./routes.ts";
import { SERVER_FUNCTION } from "./server-configs.ts";

const TYPES: Record<string, string> = {
  html: "text/html",
  htm: "text/html",
  txt: "text/plain",
  md: "text/markdown",
  mdx: "text/markdown",
  markdown: "text/markdown",
  xml: "application/xml",
  json: "application/json",
  jsonld: "application/ld+json",
  gz: "application/gzip",
  css: "text/css",
  js: "text/javascript",
  pdf: "application/pdf",
  ...Object.fromEntries("png jpg jpeg gif webp avif svg ico".split(" ").map((kind) => [kind, `image/${kind}`])),
};

/** Serves a build folder as a static host would. */
export async function directoryHost(root: string, repo: Repo | undefined, siteUrl?: string): Promise<Host> {
  const files = new Map(servedFiles(root).map((file) => [`/${file.normalize()}`, file]));
  const folder = checkout(root);
  const read = async (name: string) => {
    const own = await folder.read(name);
    if (own !== undefined || name === ".htaccess") return own;
    // A host's own config stands in the project, above the folder that is built.
    const folders = name.includes(".") ? repo?.locate(root)?.split("/") : undefined;
    for (let depth = (folders?.length ?? 0) - 1; depth >= 0; depth--) {
      const text = await repo?.read([...(folders ?? []).slice(0, depth), name].join("/"));
      if (text !== undefined) return text;
    }
    return undefined;
  };
  const rules = await readHostRules({
    folder: path.basename(path.resolve(root)),
    has: (route) => files.has(route),
    site: URL.parse(siteUrl ?? "") ?? undefined,
    read,
  });
  const fileAt = (route: string) =>
    route.endsWith("/")
      ? (files.get(`${route}index.html`) ?? files.get(`${route}index.htm`))
      : (files.get(route) ?? files.get(`${route}.html`));
  const moved = (route: string, status = 301): Reply => ({
    status,
    headers: { location: encodeURI(decodePath(route)) },
  });

  /** What the files alone answer. */
  function fromFiles(route: string): Reply | undefined {
    if (files.has(route)) {
      const isUnclean = rules.cleanUrls && route.endsWith(".html");
      return isUnclean
        ? moved(route.replace(/(?:(?<=\/)index)?\.html$/, ""))
        : { status: 200, headers: {}, file: files.get(route) };
    }
    const other = route.endsWith("/") ? route.slice(0, -1) : `${route}/`;
    const own = fileAt(route);
    const file = own ?? (files.has(other) ? undefined : fileAt(other));
    if (!file) return undefined;
    const isServed = {
      "as-built": own !== undefined,
      either: true,
      always: route.endsWith("/"),
      never: !route.endsWith("/"),
    }[rules.slash];
    return isServed || route === "/" ? { status: 200, headers: {}, file } : moved(other);
  }

  function find(route: string): Reply {
    const own = fromFiles(route);
    for (const { from, to, status, force, beforeSlash } of rules.redirects) {
      const values = force || !own || (beforeSlash && !own.file) ? from(route) : undefined;
      if (!values) continue;
      const destination = fill(to, values);
      // What is proxied from another host is that host's to answer.
      if (/^https?:/.test(destination)) return { status: 302, headers: { location: destination } };
      if (status >= 300 && status < 400) {
        if (destination !== route) return moved(destination, status);
        continue;
      }
      const rewritten = decodePath(destination.replace(/\?.*/, "")).replace(/^\/?/, "/");
      const file = fileAt(rewritten) ?? fileAt(`${rewritten}/`);
      if (file?.endsWith(".php")) return { status: 302, headers: { location: SERVER_FUNCTION } };
      if (file) return { status, headers: {}, file };
      if (/^\/(?:api|\.netlify)\b/.test(rewritten)) return { status: 302, headers: { location: SERVER_FUNCTION } };
    }
    if (!own && rules.fallsBackToHome) return { status: 200, headers: {}, file: fileAt("/") };
    return own ?? { status: 404, headers: {}, file: fileAt("/404") ?? fileAt("/404/") };
  }

  function answer(url: URL, { wants }: Ask = {}): Answer {
    const route = decodePath(url.pathname)
      .replace(/\/{2,}/g, "/")
      .normalize();
    const reply = find(route);
    if (!reply.file) return reply;
    reply.headers = { "content-type": typeOf(reply.file) ?? typeOf(route) ?? "", ...headersAt(route, rules) };
    try {
      return !wants || wants(mediaType(reply)) ? { ...reply, body: readBounded(path.join(root, reply.file)) } : reply;
    } catch (error) {
      return { failure: `could not be read: ${messageOf(error)}` };
    }
  }

  const located = repo?.locate(root);
  return {
    ask: async (url, ask) => answer(url, ask),
    paths: [...files.keys()].map((route) => encodePath(route.replace(/\/index\.html?$/, "/"))),
    problems: rules.problems,
    deployment: () =>
      deploymentOf(located === undefined || !repo ? folder : repo, located ?? "", {
        served: [...files.keys()],
        catchAll: rules.catchAll,
        hasHostConfig: rules.files.length > 0,
      }),
    close: async () => undefined,
  };
}

function servedFiles(root: string): string[] {
  const found = statSync(root, { throwIfNoEntry: false });
  if (!found) {
    const cure = /^[\w-]+(?:\.[\w-]+)+(?:\/|$)|^localhost\b/.test(root)
      ? "For a website, start with https:// or http://."
      : "Build the site first, and give the folder that the build writes.";
    throw new UserError(`The directory ${root} does not exist. ${cure}`);
  }
  if (!found.isDirectory()) throw new UserError(`${root} is a file. Give the folder that holds the built site.`);
  const files = listFiles(root, (name) => name === "node_modules" || /^\.(?!well-known$)/.test(name));
  if (files.length === 0) throw new UserError(`The directory ${root} is empty. Build the site into it first.`);
  if (files.includes("package.json") && !files.some((file) => /^[^/]+\.html?$/.test(file))) {
    throw new UserError(
      `${root} is a project, not a built site. Build it, and give the output folder, such as dist or out.`,
    );
  }
  return files;
}

function typeOf(file: string): string | undefined {
  return TYPES[path.extname(file).slice(1).toLowerCase()];
}

function headersAt(route: string, rules: HostRules): Reply["headers"] {
  const headers: Reply["headers"] = {};
  for (const [name, value] of rules.headers.flatMap((rule) => (rule.path(route) ? rule.headers : []))) {
    if (value === null) delete headers[name];
    else headers[name] = headers[name] && name !== "content-type" ? `${headers[name]}\n${value}` : value;
  }
  return headers;
}

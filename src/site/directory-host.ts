import { statSync } from "node:fs";
import path from "node:path";
import { messageOf, UserError } from "../errors.ts";
import { decode } from "../surfaces/decode.ts";
import { listFiles, readBounded } from "./folder.ts";
import { type Answer, type Ask, type Host, mediaType, type Reply } from "./host.ts";
import { fill, type HostRules, readHostRules } from "./host-rules.ts";
import { decodePath, encodePath } from "./routes.ts";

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
export function directoryHost(root: string): Host {
  const files = new Map(servedFiles(root).map((file) => [`/${file.normalize()}`, file]));
  const rules = readHostRules((name) =>
    files.has(`/${name}`) ? decode(readBounded(path.join(root, name))).text : undefined,
  );
  const fileAt = (route: string) =>
    route.endsWith("/")
      ? (files.get(`${route}index.html`) ?? files.get(`${route}index.htm`))
      : (files.get(route) ?? files.get(`${route}.html`));

  function find(route: string): Reply {
    const own = fileAt(route);
    const other = route.endsWith("/") ? route.slice(0, -1) : `${route}/`;
    const slashFixes = !own && /\.html?$/.test(fileAt(other) ?? "") && !files.has(other);
    for (const { from, to, status, force } of rules.redirects) {
      const values = force || !(own || slashFixes) ? from(route) : undefined;
      if (!values) continue;
      const destination = fill(to, values);
      // What is proxied from another host is that host's to answer.
      if (!destination.startsWith("/"))
        return { status: status === 200 ? 302 : status, headers: { location: destination } };
      if (status >= 300 && status < 400) {
        if (destination !== route) return { status, headers: { location: encodeURI(decodePath(destination)) } };
        continue;
      }
      const rewritten = decodePath(destination.replace(/\?.*/, ""));
      const file = fileAt(rewritten) ?? fileAt(`${rewritten}/`);
      if (file) return { status, headers: {}, file };
    }
    if (own) return { status: 200, headers: {}, file: own };
    if (slashFixes) return { status: 301, headers: { location: encodeURI(other) } };
    return { status: 404, headers: {}, file: fileAt("/404") ?? fileAt("/404/") };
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

  return {
    ask: async (url, ask) => answer(url, ask),
    paths: [...files.keys()].map((route) => encodePath(route.replace(/\/index\.html?$/, "/"))),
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
    headers[name] = headers[name] && name !== "content-type" ? `${headers[name]}\n${value}` : value;
  }
  return headers;
}

// How Cloudflare Pages and Workers serve a folder. They read Netlify's file names by rules of their own.
import { parse as parseJsonc } from "jsonc-parser";
import { parse as parseToml } from "smol-toml";
import * as z from "zod";
import type { HostRules, Redirect, Served } from "./host-rules.ts";
import { parseHeaders, statements } from "./netlify.ts";
import { exactPattern } from "./path-pattern.ts";

const MOST = { static: 2000, dynamic: 100, headers: 100 };

const wrangler = z.object({
  pages_build_output_dir: z.string().optional(),
  assets: z
    .object({
      directory: z.string().optional(),
      html_handling: z.string().optional(),
      not_found_handling: z.string().optional(),
    })
    .optional(),
});

function wranglerOf(text: string): z.infer<typeof wrangler> {
  return wrangler.parse(/^\s*[{/]/.test(text) ? parseJsonc(text) : parseToml(text));
}

export function parseWrangler(text: string): Partial<HostRules> {
  return { catchesAll: wranglerOf(text).assets?.not_found_handling === "single-page-application" };
}

/** Wrangler's config, if it deploys this folder and not just a Worker beside it. */
async function configOf(served: Served): Promise<z.infer<typeof wrangler> | undefined> {
  for (const file of ["wrangler.json", "wrangler.jsonc", "wrangler.toml"]) {
    try {
      const config = wranglerOf((await served.read(file)) ?? "");
      const deployed = config.pages_build_output_dir ?? config.assets?.directory;
      const name = deployed?.split("/").findLast((part) => part && part !== ".");
      if (deployed && (name ? name === served.folder : served.has(`/${file}`))) return config;
    } catch {
      // It is named as unreadable when its rules are read.
    }
  }
  return undefined;
}

/** Cloudflare's defaults, when it is certain that Cloudflare serves the folder. */
export async function cloudflareOf(served: Served): Promise<Partial<HostRules> | undefined> {
  const config = await configOf(served);
  const domain = /\.(pages|workers)\.dev$/.exec(served.site?.hostname ?? "")?.[1];
  if (!domain) {
    // With two hosts' configs, nothing says which one is left over.
    const rivals = await Promise.all(["netlify.toml", "vercel.json", "firebase.json"].map((file) => served.read(file)));
    if (!config || rivals.some((text) => text !== undefined)) return undefined;
  }
  const isPages = domain ? domain === "pages" : config?.pages_build_output_dir !== undefined;
  const hasWorker = ["/_worker.js", "/_worker.js/index.js"].some((route) => served.has(route));
  const handling = config?.assets?.html_handling;
  return {
    cleanUrls: handling !== "none",
    slash: handling === "force-trailing-slash" ? "always" : handling === "drop-trailing-slash" ? "never" : "as-built",
    fallsBackToHome: isPages && !hasWorker && served.has("/index.html") && !served.has("/404.html"),
  };
}

/** A rule wins over a file, so one that Cloudflare refuses must not be followed. */
export function parseCloudflareRedirects(text: string): Partial<HostRules> {
  const redirects: Redirect[] = [];
  const seen = { static: 0, dynamic: 0 };
  for (const line of statements(text)) {
    const [from = "", to = "", status = "302", extra] = line.replace(/\s+#.*/, "").split(/\s+/);
    if (!from.startsWith("/") || !to || extra) continue;
    // Every rule after the first with a placeholder counts as dynamic.
    const kind = seen.dynamic > 0 || /\*|:[a-z]/i.test(from) ? "dynamic" : "static";
    const isPastLimit = ++seen[kind] > MOST[kind];
    const isLocal = !/^https?:/.test(to);
    const loops = isLocal && /\/\*?$/.test(from) && /\/index(?:\.html)?$/.test(to);
    const isAllowed = /^30[12378]$/.test(status) || (status === "200" && isLocal);
    if (isAllowed && !loops && !isPastLimit)
      redirects.push({
        from: exactPattern(from),
        to: isLocal ? to.replace(/^\/?/, "/") : to,
        status: Number(status),
        force: true,
      });
  }
  const isCut = seen.static > MOST.static || seen.dynamic > MOST.dynamic;
  return { redirects, problems: isCut ? [pastLimit("_redirects")] : [] };
}

export function parseCloudflareHeaders(text: string, site: URL | undefined): Partial<HostRules> {
  const headers = parseHeaders(text, (source) => {
    const url = URL.parse(source);
    return source.startsWith("/") ? source : site && url?.hostname === site.hostname ? url.pathname : undefined;
  });
  return {
    headers: headers.slice(0, MOST.headers),
    problems: headers.length > MOST.headers ? [pastLimit("_headers")] : [],
  };
}

function pastLimit(file: string): string {
  return `was served without the rules of ${file} that are past Cloudflare's limit`;
}

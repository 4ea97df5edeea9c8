import { pathOf } from "../../site/routes.ts";
import { at, defineRule } from "../rule.ts";

export const servedWrong = defineRule({
  id: "llms/served-wrong",
  severity: "P1",
  summary: "llms files are served as UTF-8 text",
  guide: {
    why: "A tool that asks for llms.txt and gets an HTML page, a download or a bot check has nothing to read. Another encoding, or non-ASCII text with no charset, is P2.",
    before: "Content-Type: text/html",
    after: "Content-Type: text/plain; charset=utf-8",
    how: "Serve it from the static folder, outside any layout or catch-all rewrite. Set the type in `_headers` on Netlify and Cloudflare, or under `headers` in `vercel.json`.",
  },
  *check({ site }) {
    for (const url of [`${site.url}llms.txt`, `${site.url}llms-full.txt`]) {
      const result = site.lookup(url);
      const path = pathOf(url);
      if (result.state === "failed" && result.challenge) {
        yield {
          cause: "challenge",
          hosting: true,
          message: `${path} ${result.reason}`,
          fix: "Exempt llms files from the bot check.",
          evidence: [{ url, quote: result.reason }],
        };
      }
      if (result.state !== "found") continue;
      const { doc } = result;
      const place = { faults: [path], evidence: [at(doc, { line: 1, quote: doc.opening })] };
      if (doc.kind !== "markdown") {
        yield {
          ...place,
          cause: "html",
          message: `${path} is an HTML page`,
          fix: "Serve the Markdown itself, with no layout around it.",
        };
      } else if (!/^text\/(?:plain|(?:x-)?markdown)$/.test(doc.type)) {
        yield {
          ...place,
          cause: "type",
          message: `${path} is served as ${doc.type || "no type"}`,
          fix: "Serve it as text/plain or text/markdown.",
        };
      } else if (doc.guessed || (doc.encoding !== "utf-8" && (!doc.ascii || doc.encoding.startsWith("utf-16")))) {
        const how = doc.guessed
          ? `is not UTF-8 and declares no encoding, so it was read as ${doc.encoding}`
          : `is ${doc.encoding}, not UTF-8`;
        yield { ...place, cause: "encoding", severity: "P2", message: `${path} ${how}`, fix: "Save it as UTF-8." };
      } else if (!doc.ascii && !doc.charset && site.kind === "url") {
        yield {
          ...place,
          cause: "charset",
          hosting: true,
          severity: "P2",
          message: `${path} has non-ASCII text and no charset, so some readers garble it`,
          fix: "Add charset=utf-8 to its Content-Type.",
        };
      }
    }
  },
});

import { ruleCases } from "../../support/rule-cases.js";
import { answer } from "../../support/server.js";
import { llms, page } from "../../support/site.js";

const served = (type, body = llms()) => ({
  host: { intercept: answer("/llms.txt", 200, { "content-type": type }, body) },
});

ruleCases("llms/served-wrong", {
  fires: [
    ["an HTML wrapper", { "llms.txt": page("<pre># Harbour</pre>") }, { is: "P1 is an HTML page" }],
    ["a download", {}, { ...served("application/octet-stream"), is: "P1 application/octet-stream" }],
    ["Markdown typed as HTML", {}, { ...served("text/html"), is: "P1 served as text/html" }],
    [
      "a challenge with 200",
      {},
      {
        ...served("text/html", "<!doctype html><title>Just a moment...</title>"),
        is: 'P1 bot challenge (200, text/html, starting "<!doctype html><title>Just',
      },
    ],
    ["no charset", {}, { ...served("text/plain", "# Café"), is: "P2 no charset" }],
    ["an undeclared code page", { "llms.txt": Buffer.from("# Café", "latin1") }, { is: "P2 declares no encoding" }],
  ],
  quiet: [
    ["text/markdown", {}, served("text/markdown")],
    ["non-ASCII in a directory", { "llms.txt": "# Café" }],
    ["a catch-all, which counts as missing", { "llms.txt": null, _redirects: "/* /index.html 200" }],
  ],
});

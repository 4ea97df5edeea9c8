import type { Reply } from "./host.ts";

export const LOGIN = /log-?in|sign-?in|\bsso\b|\bo?auth\b|captcha|challenge|cloudflareaccess/i;

const SEND = "with the headers input or --header";

/** How each host is known, from the address, a redirect or the headers, and what lets an audit through. */
const CURES: [RegExp, string][] = [
  [
    /vercel/i,
    `Vercel's previews are private by default. In the project's Settings, under Deployment Protection, add a Protection Bypass for Automation. Keep its value as a repository secret, and send it as "x-vercel-protection-bypass: SECRET" ${SEND}.`,
  ],
  [
    /cloudflareaccess|pages\.dev|workers\.dev|cf-access/i,
    `Give Cloudflare Access a Service Auth policy, and send its token as CF-Access-Client-Id and CF-Access-Client-Secret ${SEND}.`,
  ],
  [
    /netlify/i,
    `New Netlify teams' previews are private by default, and Netlify's login has no bypass. Make previews public in the project's visibility setting, or audit the built directory. For a Basic-Auth rule, send "Authorization: Basic …" ${SEND}.`,
  ],
  [/readthedocs/i, "Make pull request previews public in Read the Docs, or audit the built directory."],
];

export function protectionCure(url: URL, { headers }: Reply): string {
  const signs = [url.host, headers.location, headers.server, ...Object.keys(headers)].join(" ");
  return CURES.find(([sign]) => sign.test(signs))?.[1] ?? `Send what lets a request through ${SEND}.`;
}

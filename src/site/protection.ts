import type { Reply } from "./host.ts";

export const LOGIN = /log-?in|sign-?in|\bsso\b|\bo?auth\b|captcha|challenge|cloudflareaccess/i;

/** How each host is known, from the address, a redirect or the headers, and what lets an audit through. */
const CURES: [RegExp, string][] = [
  [
    /vercel/i,
    'Turn on Protection Bypass for Automation in Vercel, and send its secret as "x-vercel-protection-bypass: SECRET"',
  ],
  [
    /cloudflareaccess|pages\.dev|workers\.dev|cf-access/i,
    "Give Cloudflare Access a Service Auth policy, and send its token as CF-Access-Client-Id and CF-Access-Client-Secret",
  ],
  [
    /netlify/i,
    'Netlify\'s password form has no bypass. Use a Basic-Auth rule instead, and send "Authorization: Basic …"',
  ],
  [/readthedocs/i, "Make pull request previews public in Read the Docs, or audit the built directory. Any token goes"],
];

export function protectionCure(url: URL, { headers }: Reply): string {
  const signs = [url.host, headers.location, headers.server, ...Object.keys(headers)].join(" ");
  const cure = CURES.find(([sign]) => sign.test(signs))?.[1] ?? "Send what lets a request through";
  return `${cure} through the headers input or --header.`;
}

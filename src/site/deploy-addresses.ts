/** Domains under which hosts publish builds, and the form that a per-deploy or per-PR name takes there. */
const HOSTING: Record<string, RegExp> = {
  "vercel.app": /-git-|-(?=[a-z]*\d)[a-z\d]{9}(?:-|$)/,
  "netlify.app": /--/,
  "pages.dev": /\./,
  "workers.dev": /^[\da-f]{8}-/,
  "onrender.com": /-pr-\d+$/,
  "web.app": /--/,
  "firebaseapp.com": /--/,
  "amplifyapp.com": /^pr-\d+\./,
  "readthedocs.build": /--\d+/,
};

function hostingOf({ hostname }: URL): [name: string, perDeploy: RegExp] | undefined {
  const found = Object.entries(HOSTING).find(([domain]) => hostname.endsWith(`.${domain}`));
  return found && [hostname.slice(0, -found[0].length - 1), found[1]];
}

export function isHostingAddress(url: URL): boolean {
  return hostingOf(url) !== undefined;
}

export function isDeployAddress(url: URL): boolean {
  const hosting = hostingOf(url);
  return hosting ? hosting[1].test(hosting[0]) : /\/pr-preview\/pr-\d+\//.test(url.pathname);
}

export function isLocalAddress({ hostname }: URL): boolean {
  return /^(?:(?:.+\.)?localhost|127(?:\.\d+){3}|0\.0\.0\.0|\[::1\])$/.test(hostname);
}

import { lookup } from "node:dns";
import { isIP, type LookupFunction } from "node:net";
import ipaddr from "ipaddr.js";
import { UserError } from "../errors.ts";

/** False for loopback, private, link-local and every other special range, also when it is wrapped in IPv6. */
export function isPublicAddress(address: string): boolean {
  if (!isIP(address)) return false;
  const parsed = ipaddr.process(address.replace(/%.*/, ""));
  return parsed.range() === "unicast" && (parsed.kind() === "ipv4" || parsed.match(ipaddr.parseCIDR("2000::/3")));
}

const refusal = () =>
  new UserError(
    "site-url is a loopback, private or link-local address, which this app may not reach. Its operator can set LLMO_ALLOW_PRIVATE_HOSTS=true.",
  );

/** Judges the very addresses that the socket will use, so a name cannot change its answer after a check. */
const publicLookup: LookupFunction = (hostname, options, done) => {
  lookup(hostname, options, (error, found, family) => {
    const addresses = typeof found === "string" ? [found] : (found?.map(({ address }) => address) ?? []);
    done(error ?? (addresses.every(isPublicAddress) ? null : refusal()), found, family);
  });
};

/** Socket options that connect only to public addresses. An address in place of a name is never looked up. */
export function publicOnly(hostname: string): { lookup: LookupFunction } {
  const literal = hostname.replace(/^\[|\]$/g, "");
  if (isIP(literal) && !isPublicAddress(literal)) throw refusal();
  return { lookup: publicLookup };
}

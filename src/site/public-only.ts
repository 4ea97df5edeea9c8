import { lookup } from "node:dns";
import { isIP, type LookupFunction } from "node:net";
import ipaddr from "ipaddr.js";
import { Agent, buildConnector } from "undici";

export const PRIVATE_ADDRESS = "LLMO_PRIVATE_ADDRESS";

/** False for loopback, private, link-local and every other special range, also when it is wrapped in IPv6. */
export function isPublicAddress(address: string): boolean {
  if (!isIP(address)) return false;
  const parsed = ipaddr.process(address.replace(/%.*/, ""));
  return parsed.range() === "unicast" && (parsed.kind() === "ipv4" || parsed.match(ipaddr.parseCIDR("2000::/3")));
}

const refusal = () => Object.assign(new Error("private address"), { code: PRIVATE_ADDRESS });

/** Judges the very addresses that the socket will use, so a name cannot change its answer after a check. */
const publicLookup: LookupFunction = (hostname, options, done) => {
  lookup(hostname, options, (error, found, family) => {
    const addresses = typeof found === "string" ? [found] : (found?.map(({ address }) => address) ?? []);
    done(error ?? (addresses.every(isPublicAddress) ? null : refusal()), found, family);
  });
};

/** Connects only to public addresses. It uses no proxy, since a proxy would do the resolving. */
export function publicOnlyAgent(connections: number, timeout: number): Agent {
  const connect = buildConnector({ lookup: publicLookup, timeout });
  return new Agent({
    connections,
    connect(options, done) {
      const literal = options.hostname.replace(/^\[|\]$/g, "");
      if (isIP(literal) && !isPublicAddress(literal)) done(refusal(), null);
      else connect(options, done);
    },
  });
}

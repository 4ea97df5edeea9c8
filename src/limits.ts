/** Bounds well above real use. What passes one is listed as unchecked, and the audit goes on. */
export const LIMITS = {
  /** Bytes in one response or file, also after decompression. The sitemap protocol allows 50 MiB. */
  size: 64 * 1024 * 1024,
  /** Elements inside elements, or JSON values inside values. */
  nesting: 1000,
  /** A block of text with more numbers than this is data, not statements. */
  claimsInBlock: 200,
  /** For the whole crawl. */
  minutes: 20,
  redirects: 10,
  sitemaps: 500,
  /** Seconds of `Retry-After` that are worth waiting for. */
  retryAfter: 60,
};

export const TOO_LARGE = `is over the size limit of ${LIMITS.size / 1024 / 1024} MiB`;
export const TOO_DEEP = `it is over the nesting limit of ${LIMITS.nesting}`;

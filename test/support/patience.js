/**
 * For a test in which one thing must run out of time and all else must not. A busy machine can miss a short limit, so
 * `attempt` is given longer ones before its failure counts.
 */
export async function withTimeLimit(seconds, attempt) {
  for (const factor of [1, 4])
    try {
      return await attempt(seconds * factor);
    } catch {}
  return attempt(seconds * 16);
}

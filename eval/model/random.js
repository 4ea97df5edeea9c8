/** Numbers from 0 up to 1 that are the same on every machine. */
export function seeded(state) {
  return () => (state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0) / 2 ** 32;
}

import * as z from "zod";

/** One of these words, in any letter case. */
export function anyCase<const T extends string>(words: T[]) {
  const known = (value: unknown) =>
    typeof value === "string" ? words.find((word) => word.toLowerCase() === value.trim().toLowerCase()) : undefined;
  return z.preprocess((value) => known(value) ?? value, z.enum(words));
}

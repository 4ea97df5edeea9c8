import { isRoundingOf, ratio, tellingDigits } from "../read/amount.ts";
import { isMoney } from "../read/units.ts";
import { type Features, howMany, least, most, sameOrOther } from "./feature.ts";

const DAY = 86_400;

/** The two amounts, whatever is said of them. */
export const valueFeatures: Features = {
  valuesAreClose: {
    because: "their values are close",
    saidIf: (share) => share >= 0.75,
    of: ({ a, b }) => 1 / ratio(a.claim.reading.amount, b.claim.reading.amount),
  },
  smallerValue: { of: least(({ claim: { reading } }) => Math.log10(reading.amount.value / reading.amount.factor)) },
  largerValue: { of: most(({ claim: { reading } }) => Math.log10(reading.amount.value / reading.amount.factor)) },
  tellingDigits: { of: least(({ claim }) => tellingDigits(claim.reading.amount)) },
  oneRoundsTheOther: { of: ({ a, b }) => isRoundingOf(a.claim.reading.amount, b.claim.reading.amount) },
  oneIsAMultiple: {
    of: ({ a, b }) => Number.isInteger(Number(ratio(a.claim.reading.amount, b.claim.reading.amount).toFixed(3))),
  },
  rangesMeet: {
    of: least(({ claim: { reading } }, other) => (reading.amount.high ?? 0) >= other.claim.reading.amount.value),
  },
  sameBound: { of: ({ a, b }) => a.claim.reading.amount.bound === b.claim.reading.amount.bound },
  floorAgainstCeiling: {
    of: most((own, other) => own.claim.reading.amount.bound === "min" && other.claim.reading.amount.bound === "max"),
  },
  floors: { of: howMany(({ reading }) => reading.amount.bound === "min") },
  ceilings: { of: howMany(({ reading }) => reading.amount.bound === "max") },
  ranges: { of: howMany(({ reading }) => reading.amount.bound === "range") },
  estimates: { of: howMany(({ reading }) => reading.amount.bound === "about") },
  fractions: { of: howMany(({ reading }) => reading.amount.whole) },
  spelledOut: { of: howMany(({ reading }) => reading.spelled) },
  isCount: { of: ({ a }) => a.claim.reading.dimension === "" },
  isPrice: { of: ({ a }) => isMoney(a.claim.reading.dimension) },
  isDuration: { of: ({ a }) => a.claim.reading.dimension === "time" },
  isShare: { of: ({ a }) => ["%", "times"].includes(a.claim.reading.dimension) },
  isRating: { because: "both are ratings", of: ({ a }) => a.claim.reading.dimension.startsWith("rating") },
  lengthOfUnit: {
    of: least(({ claim: { reading } }) => reading.dimension === "time" && Math.log10(reading.amount.factor / DAY) + 10),
  },
  sameUnit: { of: ({ a, b }) => a.claim.reading.amount.factor === b.claim.reading.amount.factor },
  samePeriod: { because: "both are for the same period", of: sameOrOther(({ reading }) => reading.per) },
  oneHasNoPeriod: { of: ({ a, b }) => !a.claim.reading.per !== !b.claim.reading.per },
};

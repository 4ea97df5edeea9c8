/** A value with its bound, in the base unit of its dimension. */
export interface Amount {
  bound: "exact" | "min" | "max" | "about" | "range";
  value: number;
  /** The top of a range. */
  high?: number | undefined;
  /** The whole, for a fraction such as 97 of 99. */
  whole?: number | undefined;
  /** The other reading of a form such as 1.248. */
  other?: number | undefined;
  /** What its last written digit is worth: 100 for 1.2K, 0.1 for 4.7. */
  step: number;
  /** What its unit is worth in the base unit. */
  factor: number;
}

const ABOUT = 0.1;
/** A month is not quite 30 days, nor a gigabyte 1,000 megabytes. */
const CONVERSION = 0.075;

/** Whether both can be true. Two floors or two ceilings agree only when they are the same. */
export function agree(a: Amount, b: Amount): boolean {
  if (a.other === undefined && b.other === undefined) return holds(a, b) || holds(b, a);
  return readings(a).some((left) => readings(b).some((right) => holds(left, right) || holds(right, left)));
}

function readings(amount: Amount): Amount[] {
  return amount.other === undefined ? [amount] : [amount, { ...amount, value: amount.other, step: amount.factor }];
}

function holds(a: Amount, b: Amount): boolean {
  const slack = a.factor === b.factor ? 1e-9 : CONVERSION;
  const near = (x: number, y: number, share = slack) => Math.abs(x - y) <= Math.max(x, y) * share;
  if (a.whole !== undefined)
    return b.whole === undefined
      ? holds({ ...a, whole: undefined }, b) || agree({ ...a, value: a.whole, whole: undefined }, b)
      : a.whole === b.whole && a.value === b.value;
  const top = b.high ?? b.value;
  switch (a.bound) {
    case "range":
      return b.bound === "range"
        ? near(a.value, b.value) && near(a.high ?? 0, top)
        : b.value >= a.value * (1 - slack) && b.value <= (a.high ?? 0) * (1 + slack);
    case "min":
      return b.bound === "min" ? near(a.value, b.value) : top >= a.value * (1 - slack);
    case "max":
      return b.bound === "max" ? near(a.value, b.value) : b.value <= a.value * (1 + slack);
    case "about":
      return near(a.value, b.value, ABOUT);
    case "exact":
      return near(a.value, b.value) || abridges(a, b);
  }
}

/** Whether `round` is `exact` rounded or cut to a multiple of `step`, and is off by `most` at the most. */
function rounds(round: number, exact: number, step: number, most: number): boolean {
  return exact >= round - step / 2 - 1e-9 && exact < round + step - 1e-9 && Math.abs(exact - round) <= most;
}

/** 10K abridges 10,240 and 4.7 abridges 4.68, but 4 does not abridge 4.7, nor $29 abridge $29.99. */
function abridges({ value, step, factor }: Amount, exact: Amount): boolean {
  // A headline's 34,000 abridges 34,201, as 34K would.
  const isInThousands = value >= 10_000 && value % 1000 === 0 && exact.value % 100 !== 0;
  if (isInThousands && rounds(value, exact.value, 1000, Math.min(500, value * 0.01))) return true;
  // Near 100, each further nine of a percentage is another promise.
  if (step <= exact.step || (value >= 99 && exact.value < 100)) return false;
  return rounds(value, exact.value, step, step === factor ? value * 0.01 : Infinity);
}

/** Whether one is the other with its last digits dropped, as 1,200 is of 1,248. */
export function isRoundingOf(a: Amount, b: Amount): boolean {
  const endsInZeros = (round: number, exact: number) => {
    const step = 10 ** (/0*$/.exec(String(round))?.[0].length ?? 0);
    return step > 1 && rounds(round, exact, step, exact * 0.15);
  };
  return endsInZeros(a.value, b.value) || endsInZeros(b.value, a.value);
}

export function ratio(a: Amount, b: Amount): number {
  return Math.max(a.value, b.value) / Math.min(a.value, b.value);
}

/** The same for every notation of one value. */
export function amountKey({ value, high, whole }: Amount): string {
  const short = (number: number) =>
    Number.isInteger(number) && number < 1e12 ? number : Number(number.toPrecision(12));
  return `${short(value)}${high === undefined ? "" : `-${short(high)}`}${whole === undefined ? "" : `/${whole}`}`;
}

/** How unlikely two claims are to share this value by chance: about its number of telling digits. */
export function tellingDigits(amount: Amount): number {
  const value = Number((amount.value / amount.factor).toPrecision(12));
  // Powers of two, days of a year, status codes and prices ending in nines turn up everywhere.
  if (Number.isInteger(Math.log2(value)) || [12, 24, 365, 360, 404].includes(value))
    return Math.min(String(value).length, value > 12 ? 2 : 1);
  const digits = String(value)
    .replace(/^0\.0*|\./, "")
    .replace(/0+$/, "")
    .replace(/99+$|95$/, "9");
  return (
    digits.length +
    (digits.length > 1 && (value >= 1000 || (amount.factor >= 1000 && !Number.isInteger(value))) ? 1 : 0)
  );
}

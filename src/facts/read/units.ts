import { derived } from "../../collections.ts";
import { anyOf, entries, LETTER, type Language } from "../languages/language.ts";

/** `dimension` is what can be compared: "time", "size", "%", or a currency. A plain count has none. */
export interface Unit {
  dimension: string;
  factor: number;
}

const SECONDS = { second: 1, minute: 60, hour: 3600, day: 86_400, week: 604_800, month: 2_629_800, year: 31_557_600 };

const SYMBOLS: [dimension: string, factors: Record<string, number>][] = [
  ["%", { "%": 1, percent: 1, prozent: 1 }],
  ["times", { x: 1, "×": 1, 倍: 1 }],
  ["rating", { "★": 1, "⭐": 1, "☆": 1 }],
  [
    "size",
    {
      bytes: 1,
      byte: 1,
      kb: 1e3,
      mb: 1e6,
      gb: 1e9,
      tb: 1e12,
      kib: 1024,
      mib: 1024 ** 2,
      gib: 1024 ** 3,
      мб: 1e6,
      гб: 1e9,
    },
  ],
  ["time", { ns: 1e-9, µs: 1e-6, μs: 1e-6, ms: 1e-3, s: 1, min: 60, h: 3600 }],
  [
    "length",
    {
      mm: 1e-3,
      cm: 0.01,
      m: 1,
      km: 1e3,
      м: 1,
      км: 1e3,
      meters: 1,
      metres: 1,
      miles: 1609.34,
      ft: 0.3048,
      feet: 0.3048,
    },
  ],
  ["area", { "m²": 1, m2: 1, "㎡": 1, qm: 1, sqm: 1, "м²": 1, "sq ft": 0.0929, ha: 1e4, acres: 4046.86 }],
  ["mass", { mg: 1e-3, g: 1, kg: 1e3, кг: 1e3, lb: 453.59, lbs: 453.59 }],
  ["volume", { ml: 1e-3, cl: 0.01, litres: 1, liters: 1 }],
  ["power", { w: 1, kw: 1e3, mw: 1e6 }],
  ["energy", { wh: 1, kwh: 1e3 }],
  ["loudness", { db: 1 }],
  ["degrees", { "°": 1 }],
];

/** Signs and codes by currency. Dollars of all countries are one, since a bare $ does not say whose it is. */
const CURRENCIES: Record<string, string> = {
  $: "$,us$,usd,cad,aud,nzd,mxn,sgd",
  "€": "€,eur",
  "£": "£,gbp",
  "¥": "¥,jpy,cny,rmb",
  "₽": "₽,rub",
  "₹": "₹,inr",
  "₩": "₩,krw,원",
  R$: "r$,brl",
  NT$: "nt$,twd",
  HK$: "hk$,hkd",
  CHF: "chf",
  zł: "zł,pln",
  kr: "kr,sek,nok,dkk",
  "₺": "₺,tl",
  Kč: "kč,czk",
  Ft: "huf",
  lei: "lei,ron",
  лв: "лв,bgn",
  "₴": "₴,грн,uah",
  "฿": "฿,thb",
  "₫": "₫,vnd",
  "₱": "₱",
  "₪": "₪,ils",
  Rp: "rp,idr",
  RM: "myr",
  "₾": "₾",
  "₦": "₦,ngn",
  "₸": "₸,kzt",
  SAR: "sar,ريال",
};
/** Currencies that are mostly written by their code. Codes that are also words, such as TRY and PHP, are left out. */
const CODES = "aed ars bdt clp cop egp ghs gmd isk kes kwd lkr npr pkr qar rsd tzs ugx uyu xaf xof zar".split(" ");

export function isMoney(dimension: string): boolean {
  return dimension.startsWith("money ");
}

const tablesOf = derived(({ data }: Language) => {
  const units = new Map<string, Unit>();
  const add = (words: string, dimension: string, factor = 1) => {
    for (const word of entries(words)) units.set(word, { dimension, factor });
  };
  for (const [dimension, factors] of SYMBOLS)
    for (const [word, factor] of Object.entries(factors)) add(word, dimension, factor);
  for (const [name, factor] of Object.entries(SECONDS)) add(data.time[name as keyof typeof SECONDS], "time", factor);
  for (const [currency, words] of [...Object.entries(CURRENCIES), ...Object.entries(data.currencies)])
    add(words, `money ${currency}`);
  for (const code of CODES) add(code, `money ${code.toUpperCase()}`);
  add(data.things.star, "rating");
  const money = [...units].filter(([, { dimension }]) => isMoney(dimension)).map(([word]) => word);
  return {
    units,
    after: new RegExp(`^(?:[.,]-+)?[\\s-]?(${anyOf([...units.keys()])})(?!\\d*[${LETTER}'])`),
    before: new RegExp(
      `(${anyOf([...money.filter((word) => word.length <= 3 && !/[円元원]/.test(word)), "★", "⭐"])})\\s?$`,
    ),
    periodic: Object.entries(data.periodic).map(
      ([period, words]) => [period, new RegExp(anyOf(entries(words)))] as const,
    ),
  };
});

export function unitAfter(folded: string, language: Language): (Unit & { length: number }) | undefined {
  const { units, after } = tablesOf(language);
  const match = after.exec(folded);
  const unit = units.get(match?.[1] ?? "");
  return match && unit ? { ...unit, length: match[0].length } : undefined;
}

export function unitBefore(folded: string, language: Language): (Unit & { length: number }) | undefined {
  const { units, before } = tablesOf(language);
  const match = before.exec(folded.slice(-6));
  const unit = units.get(match?.[1] ?? "");
  return match && unit ? { ...unit, length: match[0].length } : undefined;
}

/** What an amount is for each of: "month" for "/mo", "per month" and "monthly"; "seat month" for "per seat per month". */
export function periodAfter(folded: string, language: Language): { per: string; length: number } {
  const found: string[] = [];
  let rest = folded;
  for (;;) {
    const word = language.starting("per", rest);
    const joint = /^\s?\/\s?/.exec(rest)?.[0] ?? word;
    const tail = rest.slice(joint.length);
    const unit = joint
      ? (unitAfter(tail, language) ??
        (tail.startsWith("月") ? { dimension: "time", factor: SECONDS.month, length: 1 } : undefined))
      : undefined;
    const period =
      unit?.dimension === "time" && Object.entries(SECONDS).find(([, factor]) => factor === unit.factor)?.[0];
    // "A" and "in" mean "per" only before a time.
    const noun = joint && (!word || /^\s?(?:per|pro|par|por|je)$/.test(word)) && /^\s?(\p{L}+)/u.exec(tail);
    if (period && unit) found.push(period);
    else if (noun) found.push(language.noun(noun[1] ?? ""));
    else return { per: found.sort().join(" "), length: folded.length - rest.length };
    rest = tail.slice(period && unit ? unit.length : noun ? noun[0].length : 0);
  }
}

/** The period that an adverb such as "monthly" gives. */
export function periodIn(folded: string, language: Language): string {
  return tablesOf(language).periodic.find(([, pattern]) => pattern.test(folded))?.[0] ?? "";
}

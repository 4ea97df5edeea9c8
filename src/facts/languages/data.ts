/** Words and phrases separated by commas, in lower case. A final `*` stands for any ending. */
type Words = string;

export type Concept =
  | "reply"
  | "experience"
  | "trial"
  | "warranty"
  | "refund"
  | "cancellation"
  | "delivery"
  | "duration"
  | "price"
  | "fee"
  | "deposit"
  | "discount"
  | "free"
  | "minimum"
  | "limit"
  | "capacity"
  | "project"
  | "rating"
  | "uptime"
  | "retention"
  | "age";

/** What llmo knows of one language. None of it is about any one trade. */
export interface LanguageData {
  code: string;
  decimal: "." | ",";
  /** Where a counted noun stands in the words after its number. */
  head: "last-plural" | "first" | "capital" | "after-adjectives" | "counter";
  /** Endings that inflection adds. */
  endings: Words;
  /** Function words, which end a noun phrase. */
  stop: Words;
  /** Joins a number or noun to its complement: "years *of* experience". */
  of: Words;
  /** Joins the ends of a range, and the parts of a fraction. */
  to: Words;
  and: Words;
  outOf: Words;
  per: Words;
  /** From two upward, in order, with `/` between spellings; then the tens from thirty. One is too often an article. */
  numbers: Words;
  tens: Words;
  scales: Record<string, number>;
  /** Bounds before a number, and after it. */
  atLeast: Words;
  atMost: Words;
  about: Words;
  atLeastAfter: Words;
  atMostAfter: Words;
  aboutAfter: Words;
  /** Just before a number, these make it a part, a step or a threshold. */
  partial: Words;
  /** The same, just after it: "7 more towns". */
  more: Words;
  /** Says that a count is the whole, and adds nothing to its subject. */
  total: Words;
  /** In a sentence, these make its numbers past, planned or made up. */
  notNow: Words;
  example: Words;
  /** These make a sentence advice or a rule of thumb. */
  hedges: Words;
  /** What may stand between an item and its price. */
  costs: Words;
  /** Beside a price, these make it something other than the item's regular price. */
  priceTerms: Words;
  currencies: Record<string, Words>;
  time: Record<"second" | "minute" | "hour" | "day" | "week" | "month" | "year", Words>;
  /** "Monthly" and the like. */
  periodic: Record<"month" | "year", Words>;
  /** Nouns and counters that JSON-LD, another language or the matcher has a word for. */
  things: Record<
    "book" | "review" | "star" | "employee" | "room" | "customer" | "language" | "country" | "step" | "reading",
    Words
  >;
  /** Just before a number, these make it a name: of a law's clause, a licence, a postcode. */
  identifiers: Words;
  /** Words for one thing that any business or product may measure, so that two wordings of it are alike. */
  concepts: Record<Concept, Words>;
  /** Counters that say nothing of what is counted. */
  counters: Words;
  months: Words;
  /** From Monday, with `/` between spellings. */
  days: Words;
  everyDay: Words;
  weekdays: Words;
  weekend: Words;
  open: Words;
  closed: Words;
  /** Hours that are not the regular opening hours. */
  otherHours: Words;
  phone: Words;
  address: Words;
  street: Words;
  /** The part before the @ of an address for general enquiries. */
  mailboxes: Words;
  founded: Words;
  published: Words;
  updated: Words;
  version: Words;
  current: Words;
  /** Other ways to call a release the current one. */
  newest: Words;
  download: Words;
  licence: Words;
  /** What else a sentence may hold when all that it says is the licence. */
  licensing: Words;
  /** After a version and before it, these make it the lowest. */
  orLater: Words;
  requires: Words;
  /** What else a sentence may hold when all that it says is what the product runs on. */
  running: Words;
  /** These make a version advice, or a need of those who work on the product. */
  advised: Words;
  /** What may have a licence or needs of its own beside the product's. */
  others: Words;
  soldOut: Words;
  inStock: Words;
  /** What else a sentence may hold when all that it says is the stock state. */
  stock: Words;
  buy: Words;
  unlimited: Words;
  /** "Free" as a price. */
  gratis: Words;
  plan: Words;
  we: Words;
  yes: Words;
  no: Words;
  /** Whether something can be had yet, or still. */
  status: Words;
  not: Words;
  catalog: Record<"services" | "products" | "plans", Words>;
  /** Common words as they look when they have lost their accents. */
  unaccented: Words;
  /** Path segments and headings of pages on which a site describes itself, and of those that tell of the past. */
  selfPages: Words;
  pastPages: Words;
  legalPages: Words;
}

/** A licence's name in folded text. */
export interface Named {
  start: number;
  end: number;
  /** Its SPDX id, or as much of it as the name gives, without `-only` or `-or-later`. */
  id: string;
}

const NUMBER = String.raw`(?:[ -]licen[sc]e)?(?:,? \(?version |[ /_-]?v\.? ?|[ /_-]|s\/license-)?([1-4](?:\.\d)?)(?!\.?\d)`;
const GNU = "general public licen[sc]e";

/** Each family's SPDX stem and its names. A longer name comes before one that it holds. */
const FAMILIES: [stem: string, names: string][] = [
  ["AGPL", `agpl|affero (?:gpl|${GNU})`],
  ["LGPL", `lgpl|lesser (?:gpl|${GNU})`],
  ["GPL", `gpl|${GNU}`],
  ["Apache", String.raw`apache(?:\.org\/licenses\/license| software(?= licen))?`],
  ["MPL", "mpl|mozilla public licen[sc]e"],
  ["EPL", "epl|eclipse public licen[sc]e"],
  ["EUPL", "eupl|european union public licen[sc]e"],
  ["BUSL", "busl|bsl(?=[ -]1\\.1)|business source licen[sc]e"],
  ["BSL", "bsl(?=[ -]1\\.0)|boost software licen[sc]e"],
  ["SSPL", "sspl|server side public licen[sc]e"],
  ["Elastic", "elv2|elastic(?= licen|-2)"],
  ["FSL", "fsl(?:-1\\.\\d-(?:mit|apache-2\\.0|alv2))?|functional source licen[sc]e"],
  ["CDDL", "cddl"],
  ["Artistic", "artistic(?= licen|-[12])"],
  ["0BSD", "0bsd"],
  ["BSD-2-Clause", "bsd[ -]2(?:[ -]clause)?|(?:2|two)-clause bsd|simplified bsd"],
  ["BSD-3-Clause", "bsd[ -]3(?:[ -]clause)?|(?:3|three)-clause bsd|(?:new|modified) bsd"],
  ["BSD", "bsd"],
  ["MIT-0", "mit-0|mit no attribution"],
  ["MIT", "mit"],
  ["ISC", "isc"],
  ["Zlib", "zlib(?= licen)"],
  ["Unlicense", "unlicense"],
  ["WTFPL", "wtfpl"],
  ["CC0", String.raw`cc0|creativecommons\.org\/publicdomain\/zero`],
  ...["nc-sa", "nc-nd", "nc", "nd", "sa", ""].map((terms): [string, string] => [
    `CC-BY${terms && `-${terms.toUpperCase()}`}`,
    String.raw`(?:cc[ -]|creativecommons\.org\/licenses\/)by${terms && `[ -]${terms.replace("-", "[ -]")}`}`,
  ]),
];
const NAME = new RegExp(
  `(?<![a-z\\d])(?:${FAMILIES.map(([, names]) => `(${names})`).join("|")})(?:${NUMBER})?(?:-only|-or-later)?(?![a-z])`,
  "g",
);
const UNNUMBERED = /^(?:MIT|ISC|0?BSD|Zlib|Unlicense|WTFPL|FSL)/;

export function licencesIn(folded: string): Named[] {
  return [...folded.matchAll(NAME)].map((match) => {
    const stem = FAMILIES.find((_, place) => match[place + 1])?.[0] ?? "";
    const number = UNNUMBERED.test(stem) ? undefined : match[FAMILIES.length + 1];
    const id = number ? `${stem}-${number.includes(".") ? number : `${number}.0`}` : stem;
    return { start: match.index, end: match.index + match[0].length, id };
  });
}

/** "GPL" stands for any of its versions. */
export function sameLicence(a: string, b: string): boolean {
  const covers = (short: string, long: string) => long.startsWith(short) && /^-[1-4]/.test(long.slice(short.length));
  return a === b || covers(a, b) || covers(b, a);
}

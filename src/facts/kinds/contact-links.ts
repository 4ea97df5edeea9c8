// What `tel:` and `mailto:` links lead to, and whether they show it.
import { decodePath } from "../../site/routes.ts";
import type { Site } from "../../site/site.ts";
import type { Conflict } from "../claim.ts";
import { fold } from "../text/fold.ts";
import { topicsOf } from "../text/topics.ts";
import { bareEmail, EMAIL, PHONE, phoneDigits, samePhone } from "./identity.ts";
import { type Listed, SUBJECTS } from "./listings.ts";

/** What a `tel:` or `mailto:` link leads to, and how to give a value of its kind one notation. */
function readLink(href: string) {
  const kind = /^tel:/i.test(href) ? "phone" : "email";
  return {
    kind,
    target: decodePath(href).replace(/^\w+:|\?.*/gs, ""),
    normal: kind === "phone" ? phoneDigits : bareEmail,
  } as const;
}

export function linkClaims(site: Site): Listed[] {
  return site.pages.flatMap((page) =>
    page.html.contacts.flatMap(({ value: href, line, quote, zone, text }): Listed[] => {
      const { kind, target: written, normal } = readLink(href);
      const value = normal(written);
      if (kind === "phone" ? value.length < 6 : !value.includes("@")) return [];
      const part = zone === "footer" ? "footer" : "body";
      // A link that shows its value is also read as text, where its label is known.
      const own = (zone === "footer" || topicsOf(site).ofPage(page).standing === "self") && !/@|\d{3}/.test(text);
      return [
        { kind, doc: page, line, quote, written, value, subject: SUBJECTS[kind], slot: `${kind} link`, part, own },
      ];
    }),
  );
}

/** A caption in an element of its own runs into the address, as in "Emailinfo@…" or "….comWrite to us". */
function showsEmail(text: string, target: string): boolean {
  const folded = fold(text);
  return target.split(/[,;]/).some((recipient) => {
    const email = fold(bareEmail(recipient));
    const start = email.includes("@") ? folded.indexOf(email) : -1;
    if (start < 0) return false;
    const [before, after] = [text.slice(0, start), text.slice(start + email.length)];
    return !/^[a-z\d._+-]+$/.test(before) && !/^[.-]?[a-z\d]/.test(after);
  });
}

/** Links that show one number or address and lead to another. */
export function linkMismatches(site: Site): Conflict[] {
  return site.pages.flatMap((page) =>
    page.html.contacts.flatMap(({ value: href, line, quote, text }): Conflict[] => {
      const { kind, target, normal } = readLink(href);
      const shown = [...fold(text).matchAll(kind === "phone" ? PHONE : EMAIL)].map(([found]) => found);
      const [first] = shown;
      if (
        !first ||
        !/\d{4}|@/.test(target.replace(/\W(?=\d)/g, "")) ||
        (kind === "phone" ? shown.some((value) => samePhone(value, target)) : showsEmail(text, target))
      )
        return [];
      const claim = { kind, doc: page, line, subject: SUBJECTS[kind], slot: `${kind} link` } as const;
      const claims = [
        { ...claim, quote: text, written: first, value: normal(first) },
        { ...claim, quote, written: target, value: normal(target) },
      ];
      return [
        {
          kind,
          subject: SUBJECTS[kind],
          key: `link to ${normal(target)}`,
          why: "a link shows one and leads to the other",
          weak: false,
          claims,
        },
      ];
    }),
  );
}

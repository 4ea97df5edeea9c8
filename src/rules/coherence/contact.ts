import { draftOf } from "../conflicts.ts";
import { ownConflicts } from "../precedence.ts";
import { defineRule } from "../rule.ts";

export const contact = defineRule({
  id: "coherence/contact",
  severity: "P1",
  summary: "The site gives one address, phone, email and set of opening hours",
  guide: {
    why: "People act on these without visiting the site: they ring the old number, or arrive after closing. It is P2 when the other value may belong to something else, such as hours beside a date or a price or with no days, an address in another region, an email address with another name and domain, or one that only a legal page gives.",
    quiet:
      "Other notations, branches and extra phone lines that some place lists together, departments' mailboxes, and holiday or kitchen hours.",
    before: 'footer:  Mon–Fri 9:00–18:00\nJSON-LD: "openingHours": "Mo-Fr 09:00-17:00"',
    after: 'footer:  Mon–Fri 9:00–18:00\nJSON-LD: "openingHours": "Mo-Fr 09:00-18:00"',
    how: "Keep contact details in one data file, and build the footer, the JSON-LD and llms.txt from it.",
  },
  check: (context) =>
    ownConflicts(context, ["phone", "email", "address", "hours"]).map((conflict) =>
      draftOf(
        context.site,
        conflict,
        "Correct the outdated one. If both are right, list them together and say what each is for.",
      ),
    ),
});

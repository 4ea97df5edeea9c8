import { derived, unique } from "../../collections.ts";
import type { Site } from "../../site/site.ts";
import { literal } from "../../surfaces/json-ld.ts";
import { type Mention, mentionsOf } from "../text/entities.ts";
import { plain } from "../text/fold.ts";
import { nameParts, ownNamesOf } from "../text/names.ts";
import { topicsOf } from "../text/topics.ts";

const nameOf = ({ entity }: Mention) => plain(nameParts(literal(entity, "name")?.value ?? "")[0] ?? "");

/** The JSON-LD entities that are the site's own software. A site that bears the names of several has none. */
export const ownSoftwareOf = derived((site: Site): Mention[] => {
  const own = mentionsOf(site).filter(
    (mention) =>
      mention.entity.types.some((type) => /Application$|^SoftwareSourceCode$|^VideoGame$/.test(type)) &&
      ownNamesOf(site).includes(nameOf(mention)) &&
      (mention.doc.kind !== "page" || topicsOf(site).ofPage(mention.doc).standing !== "past"),
  );
  const names = unique(own.map(nameOf));
  return names.length > 1 ? own.filter((mention) => nameOf(mention) === ownNamesOf(site)[0]) : own;
});

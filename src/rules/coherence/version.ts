import { looseVersionConflictsOf } from "../../facts/kinds/loose-versions.ts";
import { VERSION_SUBJECT } from "../../facts/kinds/versions.ts";
import { draftOf } from "../conflicts.ts";
import { declaredVersionsOf } from "../declared-versions.ts";
import { ownConflicts } from "../precedence.ts";
import { defineRule } from "../rule.ts";

const FIX = "Bring every place to the current version.";

export const version = defineRule({
  id: "coherence/version",
  severity: "P1",
  summary: "Every surface names the same current version",
  guide: {
    why: "An assistant that reads an old version gives install commands and features to match. Badges, footers, `softwareVersion`, llms files and each language's changelog are compared. It is P0 when the places under `version:` in the config differ, the latest git tag included. It is P2 when llms.txt is behind the changelog, but may be giving the version of one component.",
    quiet:
      "The versions of other software and of licences, older changelog entries, and a pull request that raises the version before it is tagged.",
    before: 'llms.txt:   Version: 1.1.0\nindex.html: "softwareVersion": "1.2.0"',
    after: 'llms.txt:   Version: 1.2.0\nindex.html: "softwareVersion": "1.2.0"',
    how: "Import the version from package.json wherever it is shown, and list the remaining places under `version:`.",
  },
  *check(context) {
    const { claims, differ, unchecked } = declaredVersionsOf(context);
    for (const place of unchecked) yield { unchecked: place };
    if (differ) {
      const why = "`version:` names these places";
      yield {
        ...draftOf(
          context.site,
          { kind: "version", subject: VERSION_SUBJECT, key: "version", why, weak: false, claims },
          FIX,
        ),
        severity: "P0",
      };
    }
    for (const conflict of ownConflicts(context, ["version"])) yield draftOf(context.site, conflict, FIX);
    if (!differ)
      for (const conflict of looseVersionConflictsOf(context.site)) yield draftOf(context.site, conflict, FIX);
  },
});

import type { Element } from "domhandler";
import { groupBy, unique } from "../../collections.ts";
import { squash } from "../../wording.ts";
import type { Conversion } from "./conversion.ts";

type Tab = [label: Element, panel: Element | undefined];

const TAB_SET = /(?:^|[\s_-])(?:tab(?:s|bed|set)?|code-group)(?:$|[\s_-])/i;

/** Puts each tab's label above its panel, and shows every panel. */
export function labelTabs(page: Conversion): void {
  const { $, lost } = page;
  const sets = [...ariaSets(page), ...radioSets(page), ...targetedSets(page)];
  for (const [label, panel] of sets.filter((tabs) => tabs.some(([, own]) => own)).flat()) {
    const name = squash($(label).text()) || label.attribs["aria-label"] || label.attribs.title;
    const isIgnored = [label, panel].some((part) => part && "data-markdown-ignore" in part.attribs);
    if (panel && ($(panel).text().trim() || $(panel).find("img").length > 0)) {
      $(panel).removeAttr("aria-hidden");
      if (name) $(panel).before($("<p data-tab-label></p>").append($("<strong></strong>").text(name)));
    } else if (!isIgnored) lost.add("a tab that is filled in by JavaScript");
    $(label).remove();
  }
}

function ariaSets({ $, main }: Conversion): Tab[][] {
  const parts = main.find("[role=tablist], [role=tabpanel]").toArray();
  // Tabs within a panel are a set of their own.
  const levels = groupBy(parts, (part) => $(part).parents("[role=tabpanel]")[0]);
  return [...levels.values()].flatMap((level) => {
    const sets: { list: Element; panels: Element[] }[] = [];
    for (const part of level)
      if (part.attribs.role === "tablist") sets.push({ list: part, panels: [] });
      else sets.at(-1)?.panels.push(part);
    return sets.map(({ list, panels }) => {
      const labels = $(list).find("[role=tab]").not("input").toArray();
      return labels.map((label, index): Tab => {
        const named = panels.find(
          ({ attribs }) =>
            (attribs.id && attribs.id === targetOf(label)) ||
            (label.attribs.id && attribs["aria-labelledby"] === label.attribs.id),
        );
        const isOnlyShown = panels.length === 1 && label.attribs["aria-selected"] === "true";
        return [
          label,
          named ?? (panels.length === labels.length ? panels[index] : isOnlyShown ? panels[0] : undefined),
        ];
      });
    });
  });
}

/** Tabs that need no script. Either each label stands before its panel, or all labels before all panels. */
function radioSets({ $, main }: Conversion): Tab[][] {
  const holders = unique(main.find("input[type=radio]").parent().toArray());
  return holders
    .filter((holder) => TAB_SET.test(`${holder.attribs.class} ${$(holder).parent().attr("class")}`))
    .map((holder) => {
      const direct = $(holder).children("label");
      const labels = direct.length > 0 ? direct : $(holder).children(":has(> label)").first().children("label");
      const after = (part: typeof labels) => part.nextAll().not("input, label");
      const bar = labels.parent();
      const panels = [
        after(labels.first()),
        after(labels.last()).first().children(),
        after(bar).first().children(),
        after(bar),
      ].find(({ length }) => length === labels.length);
      return labels.toArray().map((label, index): Tab => [label, panels?.[index]]);
    });
}

/** Buttons without roles, which name their panels for a script. */
function targetedSets({ $, main }: Conversion): Tab[][] {
  const labels = main.find("button[data-tab], a[data-tab], [data-toggle=tab], [data-bs-toggle=tab]").not("[role=tab]");
  return [...groupBy(labels.toArray(), (label) => $(label).closest("ul, nav, div")[0]).entries()].map(([bar, own]) => {
    const near = $(bar).parent().find("div, section, pre").toArray();
    return own.map((label): Tab => {
      const target = targetOf(label);
      const names = ({ attribs }: Element) => [
        attribs.id,
        attribs.id?.replace(/^(?:tab|panel)-/, ""),
        attribs["data-tab"],
        attribs["data-panel"],
      ];
      return [label, target ? near.find((panel) => names(panel).includes(target)) : undefined];
    });
  });
}

function targetOf({ attribs }: Element): string | undefined {
  const target =
    attribs["aria-controls"] ??
    attribs["data-tab"] ??
    attribs["data-bs-target"] ??
    attribs["data-target"] ??
    attribs.href;
  return target?.replace(/^#/, "");
}

import type { Element } from "domhandler";
import { squash } from "../../wording.ts";
import { SPOKEN_ONLY } from "./chrome.ts";
import type { Conversion } from "./conversion.ts";

const ICONS = "svg, img, i:empty, span:empty, [role=img], input[type=checkbox], iconify-icon, ion-icon";
const TICK = /(?:^|[^a-z])(?:check(?:mark)?|tick|yes|done)(?![a-z])/i;
const CROSS =
  /(?:^|[^a-z])(?:xmark|times|cross|close|cancel|ban)(?![a-z])|(?:lucide|icon|bi|fa|feather|circle|ph|ti)[-:]x(?![a-z]|-twitter)|\b(?:x-(?:mark|circle)|icon-no)\b/i;
const DASH = /(?:^|[^a-z])(?:minus|dash)(?![a-z])/i;

/** Writes out the icons that say something: one that is all of a table's cell, and a cross before a list's item. */
export function spellIcons(page: Conversion): void {
  const { $, main, lost } = page;
  const isEnglish = /^en\b/i.test($("html").attr("lang") ?? "en");
  const words = { tick: isEnglish ? "Yes" : "✓", cross: isEnglish ? "No" : "✗", dash: "–" };

  for (const element of main.find("td, th").not(":has(table, pre)").toArray()) {
    const cell = $(element);
    const icons = cell.find(ICONS).not("button *").toArray();
    const spoken = squash(cell.find(SPOKEN_ONLY).text());
    const shown = squash(cell.clone().find(`svg, ${SPOKEN_ONLY}`).remove().end().text());
    if (shown) {
      // A tick or cross that is typed is often hidden from screen readers, and would go with the chrome.
      if (squash(cell.find("[aria-hidden=true]").text()) === shown) cell.text(spoken || shown);
      continue;
    }
    const shape = icons.map((icon) => shapeOf(page, icon)).find(Boolean);
    // A picture is kept as one.
    if (!shape && cell.find("img[alt]:not([alt=''])").length > 0) continue;
    const label = [...icons, ...cell.find("*").not("button, button *").toArray(), element]
      .map((part) => labelOf(page, part))
      .find(Boolean);
    const text = spoken || label || (shape && words[shape]);
    if (text) (cell.find("a").length === 1 ? cell.find("a") : cell).text(text);
    else if (icons.some(({ name }) => name !== "span")) lost.add("an icon without a label in a table");
  }

  // Without its cross, what a plan lacks would read as what it has.
  for (const item of main.find("li").not(":has(li)").toArray()) {
    const icon = $(item).find(ICONS).not("a *, button *, input")[0];
    if (icon && shapeOf(page, icon) === "cross" && $(item).text().trim()) $(icon).replaceWith("✗ ");
  }
}

function labelOf({ $ }: Conversion, part: Element): string {
  const { alt, title, "aria-label": label } = part.attribs;
  // Some icon sets put the icon's own name, such as ":material-check:", in its title.
  return squash(label || alt || $(part).children("title").text() || title || "").replace(/^:.*:$/, "");
}

function shapeOf({ $ }: Conversion, icon: Element): "tick" | "cross" | "dash" | undefined {
  const { attribs } = icon;
  if (icon.name === "input") return "checked" in attribs ? "tick" : "cross";
  const use = $(icon).find("use");
  const names = [
    attribs.class,
    attribs.src?.startsWith("data:") ? "" : attribs.src?.split("/").at(-1),
    ...["data-icon", "data-lucide", "icon", "name"].map((name) => attribs[name] && `icon-${attribs[name]}`),
    use.attr("href") ?? use.attr("xlink:href"),
    $(icon).parent("span").attr("title"),
    $(icon).parent("span").attr("class"),
  ].join(" ");
  return CROSS.test(names) ? "cross" : TICK.test(names) ? "tick" : DASH.test(names) ? "dash" : undefined;
}

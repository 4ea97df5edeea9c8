import type { Element } from "domhandler";
import { BLOCKS, type Conversion } from "./conversion.ts";

const WIDEST_SPAN = 50;

/** A Markdown table has one line in each cell, and no cell that spans rows. */
export function flattenTables(page: Conversion): void {
  const { $, main, lost } = page;
  const cells = main.find("td, th");
  if (cells.find("table").length > 0) lost.add("the layout of a table within a table");
  if (cells.find("pre").is((_, block) => $(block).text().includes("\n")))
    lost.add("the line breaks of code in a table");
  cells
    .find(`${BLOCKS}, li, br, hr, blockquote, dl, dt, dd, details, summary, thead, tbody, tr, td, th`)
    .after(" ")
    .each((_, block) => void (block.name = "span"));
  for (const table of main.find("table:has([rowspan])").toArray()) repeatSpanningCells(page, table);
}

function repeatSpanningCells({ $ }: Conversion, table: Element): void {
  const spanOf = (cell: Element, name: string) => Math.min(Number(cell.attribs[name]) || 1, WIDEST_SPAN);
  const above = new Map<number, { cell: Element; rows: number }>();
  for (const row of $(table).find("tr").toArray()) {
    const own = $(row).children("td, th").toArray();
    for (let column = 0; ; ) {
      const carried = above.get(column);
      const cell = carried?.rows ? carried.cell : own.shift();
      if (!cell) break;
      above.set(column, { cell, rows: (carried?.rows || spanOf(cell, "rowspan")) - 1 });
      $(row).append(carried?.rows ? $(cell).clone() : cell);
      column += spanOf(cell, "colspan");
    }
  }
}

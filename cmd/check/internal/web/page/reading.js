// @ts-check
/** @import {Problem} from "./api.js" */
import { byId, make } from "./dom.js";

/**
 * @typedef {{title: string, use: string, sign?: string, unit?: string, assumed?: boolean, cells: string[]}} Column
 * @typedef {{file: string, hash: string, mapping: string[] | null, notes: string[] | null, columns: Column[] | null,
 *   cases: number, first: string[] | null, problems: Problem[] | null, advice?: string}} Reading
 */

/** @type {Record<string, string>} */
const meanings = { N: "tension is positive", Vx: "shear along x", Vy: "shear along y", Mx: "moment about x", My: "moment about y", T: "torsion" };

/** Shows what became of each column, and why a table is refused. @param {Reading | undefined} reading @param {Problem[]} problems */
export function showReading(reading, problems) {
  const columns = reading?.columns ?? [];
  byId("table-reading").replaceChildren(
    // The advice that follows a problem's first line has a place of its own.
    ...problems.slice(0, 8).map(({ line, message }) => make("p", { className: "problem" },
      (line ? `Line ${line}: ` : "") + message.replace(/; this would probably[^]*/, ""))),
    problems.length > 8 ? make("p", { className: "problem" }, `and ${problems.length - 8} more`) : "",
    columns.length > 0 ? make("div", { className: "scrolls", tabIndex: 0, role: "region", ariaLabel: "The table's columns" }, columnsTable(columns)) : "",
    ...list(`The first of ${reading?.cases} load cases, in the design's axes`, problems.length > 0 ? [] : reading?.first ?? []),
    ...list("Notes on the table", reading?.notes ?? []));
}

/** @param {string} title @param {string[]} items */
const list = (title, items) => (items.length > 0 ? [make("h3", {}, title), make("ul", {}, ...items.map((item) => make("li", {}, item)))] : []);

/** @param {Column[]} columns */
function columnsTable(columns) {
  const classOf = (/** @type {Column} */ { use, unit }) => (use === "not understood" ? "unknown" : use === "not read" ? "unread" : unit ? "load" : "");
  /** @param {string} label @param {(column: Column) => (Node | string)[]} content @param {string} className */
  const row = (label, content, className = "") => make("tr", { className }, make("th", { scope: "row" }, label),
    ...columns.map((column) => make("td", { className: classOf(column) }, ...content(column))));
  return make("table", {},
    row("Column", ({ title }) => [make("b", {}, title)]),
    row("Read as", ({ use }) => [use, make("small", {}, meanings[use] ?? "")], "how"),
    row("Sign", ({ sign }) => [sign === "-" ? "− reversed" : sign === "+" ? "+ as it stands" : ""], "how"),
    row("Unit", ({ unit = "", assumed }) => [unit, make("small", { className: "assumed" }, assumed ? "assumed" : "")], "how"),
    ...columns[0].cells.map((_, i) => row(i === 0 ? "First rows" : "", ({ cells }) => [cells[i]], "cells")));
}

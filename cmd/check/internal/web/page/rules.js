// @ts-check
/** @import {Form, Rule} from "./api.js" */
import { call, problemsOf } from "./api.js";
import { button, byId, inputById, make } from "./dom.js";

/** @type {{packs: string, rules: Map<string, Rule>}} */
let book = { packs: "", rules: new Map() };
let opened = "";

/** Lists the rules of the design's code and annex that fit the search. @param {Form} form @param {(id: string) => void} trace */
export async function showRules(form, trace) {
  const chosen = (/** @type {string} */ kind) => form.packs.findLast((pack) => pack.kind === kind)?.id;
  const packs = new URLSearchParams({ code: chosen("edition") ?? "", annex: chosen("annex") ?? "none" }).toString();
  const find = (/** @type {string} */ query) => /** @type {Promise<Rule[]>} */ (call(`api/rules?${packs}&q=${encodeURIComponent(query)}`));
  try {
    if (book.packs !== packs) book = { packs, rules: new Map((await find("")).map((rule) => [rule.id, rule])) };
    const query = inputById("search").value.trim();
    const found = query ? await find(query) : [...book.rules.values()].filter((rule) => rule.kind === "check");
    byId("found").replaceChildren(...found.map((rule) => make("li", {}, link(rule.id, trace), make("small", {}, rule.title ?? ""))));
    if (found.length === 0) byId("found").append(make("li", { className: "note" }, "No rule matches."));
    open(!query && book.rules.has(opened) ? opened : found[0]?.id ?? "", trace);
  } catch (error) {
    byId("rule").replaceChildren(make("p", { className: "problem" }, problemsOf(error)[0].message));
  }
}

/** @param {string} id @param {(id: string) => void} trace @returns {HTMLElement} */
const link = (id, trace) => (book.rules.has(id) ? button(id, () => open(id, trace), "link") : make("code", {}, id));

/** @param {string} id @param {(id: string) => void} trace */
function open(id, trace) {
  const rule = book.rules.get((opened = id));
  if (!rule) return byId("rule").replaceChildren();
  const links = (/** @type {string[]} */ ids = []) => ids.flatMap((other) => [link(other, trace), " "]);
  /** @type {[string, (Node | string | undefined)[]][]} */
  const facts = [
    ["Clause", [rule.clause]], ["Formula", [rule.formula]], ["Unit", [rule.unit]], ["Key", [rule.keys?.join(", ")]], ["Source", [rule.source]],
    ["Needs", links(rule.needs)], ["Feeds", links(rule.feeds)], ["Pack", [`${rule.pack}, ${rule.place}`]],
  ];
  const rows = facts.filter(([, values]) => values[0]).map(([name, values]) =>
    make("tr", {}, make("th", {}, name), make("td", {}, ...values.map((value) => value ?? ""))));
  byId("rule").replaceChildren(
    make("h3", {}, rule.title ?? id, make("small", {}, make("code", {}, id), ` · ${rule.kind}`)),
    rule.definition ? make("pre", {}, rule.definition.join("\n")) : "", make("table", {}, ...rows),
    ["variable", "validation"].includes(rule.kind) ? "" : button("Trace it in this design", () => trace(rule.reports || id)));
}

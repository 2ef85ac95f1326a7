// @ts-check
/** @import {Context} from "./form.js" */
import { make } from "./dom.js";
import { control, labelled } from "./fields.js";
import { textOf, valueAt } from "./schema.js";

export const headerKeys = ["title", "heading", "code", "annex", "packs", "units"];

/** Makes the fields that choose the rules and the units. @param {Context} context @returns {Node[]} */
export function header(context) {
  const { tree, codes, form } = context;
  const chosen = (/** @type {string} */ kind) => form.packs.findLast((pack) => pack.kind === kind)?.id ?? "";
  const codeOf = (/** @type {string} */ id) => codes.find((code) => code.id === id);
  const annex = textOf(valueAt(tree, "annex"));
  /** @param {string} key @param {string} title @param {Record<string, string> | undefined} labels @param {(text: string) => void} changed */
  const field = (key, title, labels, changed) => {
    const input = { key, title, type: "text", choices: labels && Object.keys(labels) };
    return make("label", { className: "field wide" }, title, control(input, [key], textOf(valueAt(tree, key)), changed, labels));
  };
  const titles = (/** @type {{id: string, title?: string}[]} */ packs) => Object.fromEntries(packs.map((pack) => [pack.id, pack.title ?? pack.id]));
  const editions = titles(codes), annexes = titles(codeOf(chosen("edition"))?.annexes ?? []);
  return [
    field("title", "Title", undefined, (text) => context.type({ path: ["title"], text })),
    field("code", "Code", { "": editions[chosen("edition")], ...editions }, (text) => {
      const fits = codeOf(text || codes[0].id)?.annexes.some((pack) => pack.id === annex);
      context.reshape({ path: ["code"], text }, ...(fits ? [] : [{ path: ["annex"] }]));
    }),
    field("annex", "National annex", { "": annexes[annex ? "" : chosen("annex")] ?? "recommended values", ...annexes }, (text) => context.reshape({ path: ["annex"], text })),
    field("units", "Units", { "": "mm, kN, MPa", si: "mm, kN, MPa", us: "in, kip, psi" }, context.changeUnits),
    packs(context, titles(codeOf(chosen("edition"))?.packs ?? [])),
  ];
}

/** Offers the packs that fit the code, and those that the design names. @param {Context} context @param {Record<string, string>} fitting */
function packs(context, fitting) {
  const value = valueAt(context.tree, "packs");
  const stated = (Array.isArray(value) ? value.map((_, i) => textOf(value[i])) : [textOf(value)]).filter(Boolean);
  const boxes = [...new Set([...Object.keys(fitting), ...stated])].map((id) => {
    const box = make("input", { type: "checkbox", name: `packs.${id}`, checked: stated.includes(id) });
    box.onchange = () => {
      const ids = box.checked ? [...stated, id] : stated.filter((other) => other !== id);
      context.reshape({ path: ["packs"] }, ...(ids.length > 0 ? [{ path: ["packs"], yaml: JSON.stringify(ids) }] : []));
    };
    return make("label", {}, box, make("span", {}, Object.hasOwn(fitting, id) ? fitting[id] : "", " ", make("code", {}, id)));
  });
  const group = make("div", { className: "field wide packs", role: "group", ariaLabel: "Beyond the code", hidden: boxes.length === 0 }, "Beyond the code", make("div", {}, ...boxes));
  group.dataset.path = "packs";
  return group;
}

const headingTitles = { project: "Project", reference: "Reference", author: "Calculated by", checker: "Checked by", date: "Date", revision: "Revision" };

/** Makes the fields of what a report prints at its top. @param {Context} context @returns {Node[]} */
export const headingFields = (context) => Object.entries(headingTitles).map(([name, title]) => {
  const path = ["heading", name], input = { key: path.join("."), title, type: "text" };
  return labelled(input, name, control(input, path, textOf(valueAt(context.tree, ...path)), (text) => context.type({ path, text })));
});

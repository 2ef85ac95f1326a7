// @ts-check
/** @import {Input, Tree} from "./api.js" */
/** @import {Context} from "./form.js" */
/** @import {Key} from "./schema.js" */
import { button, make } from "./dom.js";
import { changeOf, control } from "./fields.js";
import { fields } from "./form.js";
import { layoutOf } from "./layouts.js";
import { isMap, quoted, textOf, valueAt } from "./schema.js";

/** Makes the fields of a list, with buttons that add and remove items. @param {Context} context @param {Key} key @param {string[]} path */
export function list(context, key, path) {
  const holder = make("div", { className: "list" }, make("span", { className: "note" }, key.input?.title ?? ""));
  holder.dataset.path = path.join(".");
  const hasLayouts = key.children.has("x") && key.children.has("y") && path.length === 1;
  const layout = hasLayouts ? layoutOf(context, path, key.children.get("x")?.input?.unit ?? "") : { fields: [], buttons: [] };
  if (layout.fields.length > 0) {
    holder.append(...layout.fields, ...layout.buttons);
    return holder;
  }
  const value = valueAt(context.tree, ...path);
  // A single item may stand in place of a list.
  const items = Array.isArray(value) ? value.map((_, i) => [...path, String(i)]) : value ? [path] : [];
  const isLoads = path.join() === "loads";
  holder.append(...(isLoads ? items.map((at) => loadCase(context, key, at)) : items.length > 0 ? [table(context, key, items)] : []));
  holder.append(button(`Add ${isLoads ? "load case" : key.input?.item ?? "item"}`, () => {
    const positional = key.input?.positional ?? [];
    const fresh = positional.length > 1 ? `[${positional.map(() => 0).join(", ")}]` : positional.length === 1 ? "0" : "{}";
    const now = valueAt(context.tree, ...path);
    if (Array.isArray(now)) context.reshape({ path: [...path, String(now.length)], yaml: fresh });
    else context.reshape({ path, yaml: `- ${[...(now ? [JSON.stringify(now)] : []), fresh].join("\n- ")}` });
  }));
  holder.append(...layout.buttons);
  return holder;
}

/** @param {Context} context @param {Key} key @param {string[]} path */
function loadCase(context, key, path) {
  /** @type {Key} */
  const name = { name: "name", input: { key: "loads[].name", title: "Name", type: "text" }, isList: false, children: new Map() };
  const named = { ...key, children: new Map([["name", name], ...key.children]) };
  const card = make("div", { className: "card" }, ...fields(context, named, path), button("Remove load case", () => context.reshape({ path }), "quiet"));
  card.dataset.path = path.join(".");
  return card;
}

/** @param {Context} context @param {Key} key @param {string[][]} items */
function table(context, key, items) {
  const columns = [...key.children.values()].flatMap(({ name, input }) => (input ? [{ name, input }] : []));
  const headings = columns.map(({ name, input }) => make("th", { title: input.title }, input.unit ? `${name} [${input.unit}]` : name));
  const rows = items.map((path, i) => {
    const remove = button("×", () => context.reshape({ path }), "quiet");
    remove.ariaLabel = `Remove ${key.input?.item ?? "item"} ${i + 1}`;
    const cells = columns.map(({ name, input }) => make("td", {}, cell(context, key.input?.positional ?? [], path, name, input)));
    return make("tr", {}, make("td", {}, String(i + 1)), ...cells, make("td", {}, remove));
  });
  return make("table", {}, make("thead", {}, make("tr", {}, make("th"), ...headings, make("th"))), ...rows);
}

/**
 * Makes the control of one value of an item, which may be written by position, as [x, y] is.
 * @param {Context} context @param {string[]} positional @param {string[]} path @param {string} name @param {Input} input
 */
function cell(context, positional, path, name, input) {
  const item = valueAt(context.tree, ...path);
  const pathOf = (/** @type {string} */ field) => (Array.isArray(item) ? [...path, String(positional.indexOf(field))] : path);
  if (isMap(item)) {
    return control(input, [...path, name], textOf(valueAt(item, name)), (text) => context.type(changeOf(input, [...path, name], text)));
  }
  if (positional.includes(name)) {
    const at = pathOf(name);
    return control(input, at, textOf(valueAt(context.tree, ...at)), (text) => context.type(text ? { path: at, text } : { path: at, yaml: "~" }));
  }
  return control(input, [...path, name], "", (text) => {
    const stated = positional.map((field) => `${field}: ${quoted(textOf(valueAt(context.tree, ...pathOf(field))))}`);
    context.reshape({ path, yaml: `{${stated.join(", ")}}` }, { path: [...path, name], text });
  });
}

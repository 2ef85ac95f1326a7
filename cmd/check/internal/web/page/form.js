// @ts-check
/** @import {Change, Code, Form, Input, Product, Tree} from "./api.js" */
/** @import {Key} from "./schema.js" */
import { button, byId, make } from "./dom.js";
import { changeOf, control, labelled } from "./fields.js";
import { header, headerKeys, headingFields } from "./header.js";
import { list } from "./lists.js";
import { productFields } from "./products.js";
import { isMap, schemaOf, textOf, valueAt } from "./schema.js";

/**
 * What the form is built from.
 * @typedef {object} Context
 * @property {Tree} tree
 * @property {Form} form
 * @property {Code[]} codes
 * @property {Product[]} products
 * @property {() => {x: number, y: number}[]} anchors where the last result had them
 * @property {(...changes: Change[]) => void} type changes values
 * @property {(...changes: Change[]) => void} reshape changes what fields there are
 * @property {(units: string) => void} changeUnits
 * @property {() => void} findProducts
 */

/** Keys that only the YAML shows. */
const unshownKeys = ["format", "expect", "grid", "load_table"];
/** The order in which an engineer describes a fastening. Other sections follow. */
const sectionOrder = ["concrete", "fastener", "channel", "rebar", "nails", "anchors", "plate", "profile", "lug", "reinforcement", "loads"];
const placeOf = (/** @type {Key} */ { name }) => (sectionOrder.includes(name) ? sectionOrder.indexOf(name) : sectionOrder.length);
/** Keys that are shown although they have a default. */
const oftenChanged = ["cracked", "grout", "stand_off", "analysis"];
/** @type {Map<string, boolean>} the folds that the user has opened or closed */
const folds = new Map();

/** @param {Context} context */
export function buildForm(context) {
  const refocus = keepFocus();
  const root = schemaOf(context.form.inputs);
  const stated = (/** @type {Key} */ key) => valueAt(context.tree, key.name) !== undefined ||
    (key.name === "anchors" && valueAt(context.tree, "grid") !== undefined);
  const keys = [...root.children.values()].filter((key) => !headerKeys.includes(key.name)).sort((a, b) => placeOf(a) - placeOf(b));
  // What belongs to a plate is offered beside it, even before it is stated.
  const isNear = (/** @type {Key} */ key) => stated(key) || (["profile", "lug"].includes(key.name) && valueAt(context.tree, "plate") !== undefined);
  const section = (/** @type {Key} */ key) => {
    const title = key.name[0].toUpperCase() + key.name.slice(1).replaceAll("_", " ");
    const content = key.children.size > 0 && !key.isList ? fields(context, key, [key.name]) : entry(context, key, [key.name]);
    if (stated(key) && !key.isList) content.push(button(`Remove ${key.name}`, () => context.reshape({ path: [key.name] }), "quiet"));
    return fold(key.name, title, stated(key), "section", content);
  };
  byId("form").replaceChildren(
    ...header(context), ...strangers(context, root, [], [...headerKeys, ...unshownKeys]),
    ...keys.filter(isNear).map(section), ...keys.filter((key) => !isNear(key)).map(section),
    fold("heading", "Heading of the report", valueAt(context.tree, "heading") !== undefined, "section", headingFields(context)));
  refocus();
}

/** Returns a function that puts the focus back once the form is built anew: where it was, or in the nearest group that is left. */
function keepFocus() {
  const all = () => [.../** @type {NodeListOf<HTMLElement>} */ (byId("form").querySelectorAll("input, select, button, summary"))];
  const groupOf = (/** @type {Element} */ element) => element.closest("[data-path]")?.getAttribute("data-path") ?? "";
  const identity = (/** @type {Element} */ element) => element.getAttribute("name") ?? `${groupOf(element)} ${element.ariaLabel ?? element.textContent}`;
  const focused = all().find((element) => element === document.activeElement);
  if (!focused) return () => {};
  const same = identity(focused), group = groupOf(focused);
  return () => (all().find((element) => identity(element) === same) ?? all().find((element) => groupOf(element) === group) ??
    all().find((element) => groupOf(element) === group.split(".")[0]))?.focus();
}

export const forgetFolds = () => folds.clear();

/** @param {string} path @param {string} title @param {boolean} open @param {string} className @param {Node[]} content */
function fold(path, title, open, className, content) {
  const summary = make("summary", { onclick: () => void folds.set(path, !details.open) }, title);
  const details = make("details", { className, open: folds.get(path) ?? open }, summary, ...content);
  details.dataset.path = path;
  return details;
}

/**
 * Makes the fields of a section. Those that the design states, or that every code shares, come first,
 * and the rest are folded away.
 * @param {Context} context @param {Key} key @param {string[]} path
 * @returns {Node[]}
 */
export function fields(context, key, path) {
  const { shown, own } = productFields(context, path);
  /** @type {Node[]} */
  const more = [];
  const stated = (/** @type {Key} */ child) => valueAt(context.tree, ...path, child.name) !== undefined;
  const children = [...key.children.values()].filter((child) => !own.includes(child.name));
  for (const child of children) {
    const family = child.input?.one_of;
    const displaced = family && children.some((other) => other.input?.one_of === family && stated(other));
    const ordinary = isEveryday(context, child, path) && !displaced && (own.length <= 1 || child.name === "h_ef");
    (stated(child) || ordinary ? shown : more).push(...entry(context, child, [...path, child.name]));
  }
  shown.push(...strangers(context, key, path, own));
  if (shown.length === 0) return more;
  return more.length > 0 ? [...shown, fold(`${path.join(".")}…`, "More", false, "more", more)] : shown;
}

/** @param {Context} context @param {Key} key @param {string[]} within @returns {boolean} */
function isEveryday(context, { input, name, children }, within) {
  if (!input && within[0] !== "loads") return [...children.values()].some((child) => isEveryday(context, child, within));
  if (within[0] === "loads") {
    const ofChannel = valueAt(context.tree, "channel") !== undefined;
    if (valueAt(context.tree, "rebar") !== undefined) return ["name", "N", "sigma_sd"].includes(name);
    return name === "name" || (ofChannel ? name === "bolts" : valueAt(context.tree, ...within, "forces") === undefined && input?.pack === "common" && !!input.unit);
  }
  return within[0] === "readings" || (input?.pack === "common" && (!input.default || input.default === "inf" || oftenChanged.includes(name)));
}

/** @param {Context} context @param {Key} key @param {string[]} path @returns {Node[]} */
function entry(context, key, path) {
  if (key.isList) return [list(context, key, path)];
  if (key.children.size > 0 || !key.input) return fields(context, key, path);
  const input = key.input;
  if (input.type === "section") return [];
  const changed = (/** @type {string} */ text) => (input.choices && path.length === 1 ? context.reshape : context.type)(changeOf(input, path, text));
  return [labelled(input, key.name, control(input, path, textOf(valueAt(context.tree, ...path)), changed))];
}

/**
 * Shows the keys that this code does not declare, which stay in the design until they are removed.
 * @param {Context} context @param {Key} key @param {string[]} path @param {string[]} known
 */
function strangers(context, key, path, known) {
  const section = valueAt(context.tree, ...path);
  return Object.entries(isMap(section) ? section : {})
    .filter(([name]) => !key.children.has(name) && !known.includes(name))
    .map(([name, value]) => {
      /** @type {Input} */
      const input = { key: name, title: "is not among this code's keys", type: "text" };
      const element = control(input, [...path, name], textOf(value), (text) => context.type({ path: [...path, name], text }));
      element.disabled = typeof value !== "string";
      return labelled(input, name, element);
    });
}

// @ts-check
/** @import {Change, Input, Problem, Result} from "./api.js" */
import { byId, make, offer } from "./dom.js";

/** @typedef {HTMLInputElement | HTMLSelectElement} Control */

/**
 * Makes the control of one value. Its name is the value's path, which is how problems find it.
 * @param {Input} input
 * @param {string[]} path
 * @param {string} value
 * @param {(text: string) => void} changed
 * @param {Record<string, string>} labels what to show for a choice, where not the choice itself
 * @returns {Control}
 */
export function control(input, path, value, changed, labels = {}) {
  const choices = input.type === "bool" ? ["true", "false"] : input.choices;
  const element = choices ? make("select") : make("input", { value, autocomplete: "off", spellcheck: false });
  if (element instanceof HTMLSelectElement && choices) {
    const all = new Set(["", ...choices, value]);
    if (input.type === "bool") labels = { true: "yes", false: "no" };
    offer(element, [...all].map((choice) => [choice, Object.hasOwn(labels, choice) ? labels[choice] : choice]), value);
    element.onchange = () => changed(element.value);
  } else {
    element.oninput = () => changed(element.value.trim());
  }
  element.name = path.join(".");
  element.ariaLabel = input.title;
  element.dataset.key = input.key.replaceAll("[]", "");
  element.dataset.unit = input.unit ?? "";
  element.dataset.fallback = labels[""] ?? constantDefault(input);
  return element;
}

/** A default is in N and mm, so only those that no unit changes can be shown as they stand. @param {Input} input */
function constantDefault({ default: written = "", unit }) {
  if (written === "inf") return "none";
  const constant = /^(true|false|".*"|[\d.]+)$/.test(written);
  return constant && (!unit || written === "0") ? written.replaceAll('"', "") : "";
}

/** @param {Input} input @param {string[]} path @param {string} text @returns {Change} */
export function changeOf(input, path, text) {
  return input.range && /^\[[\w .,+-]*\]$/.test(text) ? { path, yaml: text } : { path, text };
}

/** Sets a control beside its title, key and unit. @param {Input} input @param {string} name @param {Control} element */
export function labelled(input, name, element) {
  const title = make("span", { title: input.clause ?? "" }, input.title.replaceAll("`", ""), " ", make("code", {}, name));
  return make("label", { className: "field" }, title, element, make("span", { className: "unit" }, input.unit ?? ""));
}

/** @returns {Control[]} */
export const controls = () => [.../** @type {NodeListOf<Control>} */ (byId("form").querySelectorAll("[data-key]"))];

/** Shows in each empty field what the product or a default gives it. @param {Record<string, string>} values */
export function showFallbacks(values) {
  for (const element of controls()) {
    const { key = "", unit = "", fallback = "" } = element.dataset;
    const given = Object.hasOwn(values, key) && !key.startsWith("loads.") && !values[key].startsWith("[") ? values[key] : "";
    const text = fallback === "none" && given === "∞" ? fallback : given.replace(` ${unit}`, unit ? "" : " ") || fallback;
    if (element instanceof HTMLInputElement) element.placeholder = text;
    else element.options[0].text = text && `(${[...element.options].find(({ value }) => value === text)?.text ?? text})`;
  }
}

/** Puts each problem at its field, or else at the nearest thing that holds the field. @param {Problem[]} problems */
export function showProblems(problems) {
  for (const old of byId("form").querySelectorAll(".problem")) old.remove();
  /** @type {Map<string, Element>} */
  const places = new Map();
  for (const group of byId("form").querySelectorAll("[data-path]")) places.set(group.getAttribute("data-path") ?? "", group);
  for (const element of controls()) {
    element.ariaInvalid = null;
    places.set(element.name, element);
  }
  for (const { field = [], message } of problems) {
    const place = field.map((_, i) => places.get(field.slice(0, field.length - i).join("."))).find(Boolean);
    if (!place) continue;
    const note = make("p", { className: "problem" }, message);
    if (place.hasAttribute("data-path")) {
      place.firstElementChild?.after(note);
    } else {
      place.ariaInvalid = "true";
      place.closest(".field, table")?.after(note);
    }
    reveal(note);
  }
}

/** Words the keys that a result lacks as problems of their fields. @param {Result} result @returns {Problem[]} */
export function missingKeys({ envelope }) {
  const reasons = envelope.checks.filter(({ status }) => status === "missing-data").map(({ reason = "" }) => reason);
  const keys = new Set(reasons.flatMap((reason) => reason.match(/^needs ([^;]*)/)?.[1].split(", ") ?? []));
  return [...keys].map((key) => ({ field: key.split("."), message: `${key} is needed to complete the check` }));
}

/** Opens the folds around an element. @param {Element} element */
export function reveal(element) {
  for (let fold = element.closest("details"); fold; fold = fold.parentElement?.closest("details") ?? null) fold.open = true;
}

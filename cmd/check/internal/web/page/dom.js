// @ts-check

/**
 * Makes an element. Strings among the children become text, never markup.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {...(Node | string)} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** @param {string} id */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));
/** @param {string} id */
export const inputById = (id) => /** @type {HTMLInputElement} */ (byId(id));
/** @param {string} id */
export const selectById = (id) => /** @type {HTMLSelectElement} */ (byId(id));
/** @param {string} id */
export const dialogById = (id) => /** @type {HTMLDialogElement} */ (byId(id));

/**
 * Gives a select its options. It keeps its choice if that is still among them.
 * @param {HTMLSelectElement} select
 * @param {[value: string, label: string][]} options
 * @param {string} chosen
 */
export function offer(select, options, chosen = select.value) {
  select.replaceChildren(...options.map(([value, label]) => new Option(label, value, false, value === chosen)));
}

/** @param {string} label @param {() => void} onclick @param {string} className */
export const button = (label, onclick, className = "") => make("button", { type: "button", onclick, className }, label);

/** Shows one of the panels that share a row of tabs. @param {string} id */
export function showTab(id) {
  const section = /** @type {HTMLElement} */ (byId(id).parentElement);
  for (const tab of section.querySelectorAll("[data-tab]")) {
    const name = tab.getAttribute("data-tab") ?? "";
    tab.setAttribute("aria-pressed", String(name === id));
    byId(name).hidden = name !== id;
  }
}

/** Shows a dialog, and gives the value of the button that closed it, or "". @param {string} id @returns {Promise<string>} */
export function ask(id) {
  const dialog = dialogById(id);
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((resolve) => (dialog.onclose = () => resolve(dialog.returnValue)));
}

/** Writes a utilisation with two decimals, and more where a failure would read as 1.00. @param {number} value */
export const ratio = (value) => value.toFixed(value > 1 && value < 1.005 ? 4 : 2);

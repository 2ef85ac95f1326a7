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

/** @param {string} name @param {Blob} content */
export function download(name, content) {
  const href = URL.createObjectURL(content);
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

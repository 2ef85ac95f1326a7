// @ts-check
/** @import {Change, Product} from "./api.js" */
/** @import {Context} from "./form.js" */
import { button, make } from "./dom.js";
import { control } from "./fields.js";
import { textOf, valueAt } from "./schema.js";

/**
 * Makes the fields with which a section chooses from the catalogue, and names their keys.
 * @param {Context} context @param {string[]} path
 * @returns {{shown: Node[], own: string[]}}
 */
export function productFields(context, path) {
  const section = path.join(".");
  const offered = context.products.filter((product) => product.section === section);
  if (offered.length === 0) return { shown: [], own: [] };
  const stated = (/** @type {string} */ key) => textOf(valueAt(context.tree, section, key));
  const product = offered.find(({ id }) => id === stated("product"));
  /** @param {string} key @param {string} title @param {Record<string, string>} labels @param {string[]} choices @param {(text: string) => void} changed */
  const field = (key, title, labels, choices, changed) => make("label", { className: "field wide" }, title,
    control({ key: `${section}.${key}`, title, type: "text", choices }, [section, key], stated(key), changed, labels));

  const code = context.form.packs.findLast(({ kind }) => kind === "edition")?.id ?? "";
  const fitting = offered.filter((other) => other === product || other.codes.includes(code));
  const titles = Object.fromEntries((fitting.length > 0 ? fitting : offered).map(({ id, maker = "", title }) => [id, `${maker} ${title}`.trim()]));
  /** @type {Node[]} */
  const shown = [field("product", "Product", { "": "own values", ...titles }, Object.keys(titles), (id) => {
    context.reshape(...choose(context, section, product, offered.find((other) => other.id === id)));
  })];
  product?.options.forEach((option, i) => {
    const labels = Object.fromEntries(Object.entries(option.meanings ?? {}).map(([choice, meaning]) => [choice, `${choice}: ${meaning}`]));
    const variants = product.variants.filter((variant) => product.options.slice(0, i).every((earlier, k) =>
      [variant[k], ""].includes(stated(earlier.key) || (earlier.default ?? ""))));
    const choices = option.choices.filter((choice) => variants.some((variant) => variant[i] === choice));
    shown.push(field(option.key, option.title, { "": option.default ?? "", ...labels }, choices,
      (text) => context.reshape({ path: [section, option.key], text }, ...refit(product, i, text, variants, stated).map(
        ([key, text]) => ({ path: [section, key], text })))));
  });
  shown.push(button("Choose from the products that pass…", context.findProducts, "link"));
  return { shown, own: ["product", ...(product?.options ?? []).map(({ key }) => key)] };
}

/**
 * Gives the later options that a new choice rules out, such as a size's embedment, each with a choice that is on offer.
 * @param {Product} product @param {number} place @param {string} choice
 * @param {string[][]} variants those that the earlier options leave @param {(key: string) => string} stated
 * @returns {[string, string][]}
 */
function refit(product, place, choice, variants, stated) {
  let left = variants.filter((variant) => variant[place] === choice);
  /** @type {[string, string][]} */
  const changes = [];
  product.options.forEach(({ key }, i) => {
    if (i <= place || left.length === 0 || !stated(key)) return;
    const kept = left.find((variant) => [stated(key), `${stated(key)} in`].includes(variant[i]))?.[i];
    const taken = kept ?? left[0][i];
    if (!kept) changes.push([key, taken]);
    left = left.filter((variant) => variant[i] === taken);
  });
  return changes;
}

/**
 * A design's own values win over a product's, so those of the fastener before must not outlive it.
 * @param {Context} context @param {string} section @param {Product | undefined} before @param {Product | undefined} after
 * @returns {Change[]}
 */
function choose(context, section, before, after) {
  if (!after) return ["product", ...(before?.options ?? []).map(({ key }) => key)].map((key) => ({ path: [section, key] }));
  const kept = ["product", "anchors", ...(section === "fastener" ? ["h_ef"] : [])];
  const variant = after.variants.find((choices) => after.options.every((option, i) => (option.default ?? choices[i]) === choices[i])) ?? after.variants[0];
  return [
    { path: [section, "product"], text: after.id },
    ...Object.keys(valueAt(context.tree, section) ?? {}).filter((key) => !kept.includes(key)).map((key) => ({ path: [section, key] })),
    ...after.options.map(({ key }, i) => ({ path: [section, key], text: variant[i] })),
  ];
}

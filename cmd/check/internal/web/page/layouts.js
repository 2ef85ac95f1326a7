// @ts-check
// Anchors that are laid out by a few figures, in place of a list.
/** @import {Context} from "./form.js" */
import { button } from "./dom.js";
import { control, labelled } from "./fields.js";
import { textOf, valueAt } from "./schema.js";

/** @type {Record<string, {fresh: (size: number) => string, keys: Record<string, [title: string, kind?: "length" | "angle"]>}>} */
const layouts = {
  grid: {
    fresh: (size) => `{nx: 2, ny: 2, sx: ${size}, sy: ${size}}`,
    keys: { nx: ["Number in x"], ny: ["Number in y"], sx: ["Spacing in x", "length"], sy: ["Spacing in y", "length"] },
  },
  ring: {
    fresh: (size) => `{n: 6, diameter: ${size}}`,
    keys: { n: ["Number of anchors"], diameter: ["Diameter of the ring", "length"], angle: ["Angle of the first anchor from +x", "angle"] },
  },
};

/**
 * Makes the fields of the layout that a list has, if it has one, and the buttons that lead to the others.
 * @param {Context} context @param {string[]} path @param {string} unit
 * @returns {{fields: Node[], buttons: Node[]}}
 */
export function layoutOf(context, path, unit) {
  const at = [...Object.keys(layouts).map((name) => [...path, name]), ["grid"]].find((place) => valueAt(context.tree, ...place) !== undefined);
  const name = at?.at(-1) ?? "";
  const become = (/** @type {string} */ yaml) => context.reshape(...(at?.length === 1 ? [{ path: at }] : []), { path, yaml });
  const buttons = Object.entries(layouts).filter(([other]) => other !== name)
    .map(([other, { fresh }]) => button(`Replace by a ${other}`, () => become(`${other}: ${fresh(unit === "in" ? 8 : 200)}`)));
  if (!at) return { fields: [], buttons };
  const fields = Object.entries(layouts[name].keys).map(([key, [title, kind]]) => {
    const place = [...at, key], input = { key: place.join("."), title, type: "number", unit: kind === "angle" ? "°" : kind && unit };
    return labelled(input, key, control(input, place, textOf(valueAt(context.tree, ...place)), (text) => context.type({ path: place, text })));
  });
  const rounded = (/** @type {number} */ value) => Number(value.toFixed(4));
  const listed = () => become(context.anchors().map(({ x, y }) => `- [${rounded(x)}, ${rounded(y)}]`).join("\n") || "- [0, 0]");
  return { fields, buttons: [button("List each anchor", listed), ...buttons] };
}

// @ts-check
// The controls of the table's dialog edit the design's load_table, so a saved design reads its table the same way.
/** @import {Tree} from "./api.js" */
/** @import {Context} from "./form.js" */
/** @import {Reading} from "./reading.js" */
import { byId, inputById, offer, selectById } from "./dom.js";
import { textOf, valueAt } from "./schema.js";

const section = "load_table";

/** @type {Record<string, [value: string, label: string][]>} */
const choices = {
  program: [["", "none"], ["etabs", "ETABS"], ["sap2000", "SAP2000"], ["staad", "STAAD.Pro"], ["midas", "MIDAS"], ["rfem", "RFEM"], ["robot", "Robot"],
    ["spacegass", "SPACE GASS"], ["femdesign", "FEM-Design"], ["risa", "RISA-3D"]],
  axes: [["", "not stated"], ["{x: X, y: Y, z: Z}", "Z up"], ["{x: X, y: -Z, z: Y}", "Y up"], ["{x: X, y: -Y, z: -Z}", "Z down"]],
  reactions: [["", "not stated"], ["true", "support reactions"], ["false", "loads on the fastening"]],
};

/** Writes a value of the design on one line. @param {Tree | undefined} value @returns {string} */
function flow(value) {
  if (value === undefined) return "";
  if (typeof value === "string") return /^[-+]?\w[\w ./-]*$/.test(value) ? value : JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map((item) => flow(/** @type {Tree} */ (item))).join(", ")}]`;
  return `{${Object.entries(value).map(([key, item]) => `${flow(key)}: ${flow(item)}`).join(", ")}}`;
}

/** @param {Context} context */
export function connectSettings(context) {
  for (const key of Object.keys(choices)) {
    const select = selectById(`table-${key}`);
    select.onchange = () => context.reshape({ path: [section, key], yaml: select.value });
  }
  const nodes = inputById("table-nodes");
  nodes.onchange = () => context.reshape({ path: [section, "only", "Node"], yaml: nodes.value.trim() && flow(nodes.value.split(",").map((node) => node.trim())) });
  byId("table-apply").onclick = () => context.reshape({ path: [section], yaml: inputById("table-section").value.replace(/^\s*load_table:/, "") });
}

/** @param {Context} context @param {Reading | undefined} reading */
export function showSettings({ tree }, reading) {
  const stated = valueAt(tree, section), at = (/** @type {string} */ key) => (stated === undefined ? undefined : valueAt(stated, key));
  for (const [key, options] of Object.entries(choices)) {
    const value = flow(at(key));
    const isProgramsOwn = key !== "program" && (["etabs", "sap2000"].includes(flow(at("program"))) || key === "reactions" && at("program") === "rfem");
    /** @type {[string, string][]} */
    const offered = [isProgramsOwn ? ["", "as the program's"] : options[0], ...options.slice(1)];
    offer(selectById(`table-${key}`), offered.some(([known]) => known === value) ? offered : [...offered, [value, value]], value);
  }
  const only = at("only"), nodes = only === undefined ? undefined : valueAt(only, "Node");
  inputById("table-nodes").value = Array.isArray(nodes) ? nodes.join(", ") : textOf(nodes);
  const own = Object.entries(typeof stated === "object" ? stated : {}).map(([key, value]) => `\n  ${key}: ${flow(/** @type {Tree} */ (value))}`);
  inputById("table-section").value = reading?.advice ?? `${section}:${own.join("")}`;
  byId("table-section-title").textContent = reading?.advice ? "This would probably read it. Check its signs, then apply it" : "All that the design states of the table";
  if (reading?.advice) /** @type {HTMLDetailsElement} */ (byId("table-more")).open = true;
}

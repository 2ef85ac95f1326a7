// @ts-check
/** @import {Candidate, Change, Product, Request, Selection} from "./api.js" */
import { call, problemsOf } from "./api.js";
import { button, byId, make, offer, ratio, selectById } from "./dom.js";

/** The search takes seconds, so its answer is kept until the design changes. @type {{design: string, selection: Selection} | undefined} */
let found;

/**
 * Lists the products with which the design passes, the smallest first.
 * @param {Product[]} products @param {Request} request @param {(changes: Change[]) => void} take
 */
export async function showSelection(products, request, take) {
  const list = byId("candidates"), key = JSON.stringify(request);
  try {
    if (found?.design !== key) {
      list.replaceChildren(make("p", { className: "note" }, "Trying every product, size and embedment…"));
      found = { design: key, selection: await call("page/select", request) };
    }
  } catch (error) {
    return list.replaceChildren(...problemsOf(error).map(({ message }) => make("p", { className: "problem" }, message)));
  }
  const { selection } = found;
  const nameOf = (/** @type {string} */ id) => products.filter((product) => product.id === id).map(({ maker = "", title }) => `${maker} ${title}`)[0] ?? id;
  const family = selectById("family");
  offer(family, [["", "every product"], ...[...new Set(selection.passing.map(({ product }) => product))].map((id) => /** @type {[string, string]} */ ([id, nameOf(id)]))]);
  // Of all products, each shows only its smallest few, so that one maker does not fill the screen.
  const shown = family.value ? selection.passing.filter(({ product }) => product === family.value)
    : selection.passing.filter(({ product }, i) => selection.passing.slice(0, i).filter((earlier) => earlier.product === product).length < 3);
  const rows = shown.map((candidate) => {
    const use = button("Use", () => take(changesFor(selection, candidate)));
    use.ariaLabel = `Use ${nameOf(candidate.product)}, ${keysOf(candidate)}`;
    return make("tr", {}, make("td", {}, nameOf(candidate.product), make("small", {}, keysOf(candidate))),
      make("td", { className: "n" }, ratio(candidate.utilisation)), make("td", {}, make("code", {}, candidate.governing ?? "")), make("td", {}, use));
  });
  const heading = make("tr", {}, ...["Product", "Utilisation", "Governed by", ""].map((title, i) => make("th", { className: i === 1 ? "n" : "" }, title)));
  list.replaceChildren(
    make("p", { className: "note" }, `${selection.passing.length} of ${selection.tried} variants pass, each at its least embedment.`),
    rows.length > 0 ? make("table", { className: "checks" }, make("thead", {}, heading), ...rows) : "",
    selection.rejected.length === 0 ? "" : make("details", { open: rows.length === 0 }, make("summary", {}, "Products that do not pass"),
      make("ul", {}, ...selection.rejected.map(({ product, reason, governing, utilisation }) =>
        make("li", {}, `${nameOf(product)}: ${reason || `${ratio(utilisation)} in ${governing}`}`)))));
}

/** @param {Candidate} candidate */
const keysOf = ({ keys }) => keys.map(({ key, value }) => `${key} ${value}`).join(", ");

/** @param {Selection} selection @param {Candidate} candidate @returns {Change[]} */
const changesFor = ({ section, replaced }, { product, keys }) => [
  { path: [section, "product"], text: product },
  ...replaced.filter((key) => key !== "product").map((key) => ({ path: [section, key] })),
  ...keys.map(({ key, value }) => ({ path: [section, key], text: value })),
];

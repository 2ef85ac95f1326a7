// @ts-check
/** @import {Check, Code, Request, Result, View} from "./api.js" */
import { call, problemsOf } from "./api.js";
import { byId, make, offer, ratio, selectById } from "./dom.js";

/** Shows the design under a second code or annex, beside its own result. @param {Code[]} codes @param {Request} request @param {Result} own */
export async function showComparison(codes, request, own) {
  const code = selectById("other-code"), annex = selectById("other-annex");
  const firstTime = code.options.length === 0;
  offer(code, codes.map(({ id, title }) => [id, title ?? id]), code.value || own.code);
  const annexes = codes.find(({ id }) => id === code.value)?.annexes ?? [];
  if (firstTime && !own.annex && annexes.length === 0) code.value = codes.find(({ id }) => id !== own.code)?.id ?? own.code;
  const fitting = codes.find(({ id }) => id === code.value)?.annexes ?? [];
  offer(annex, [["none", "recommended values"], ...fitting.map(({ id, title }) => /** @type {[string, string]} */ ([id, title ?? id]))],
    firstTime && !own.annex ? fitting[0]?.id : annex.value);
  try {
    /** @type {View} */
    const other = await call("page/view", { ...request, code: code.value, annex: annex.value });
    byId("comparison").replaceChildren(sideBySide([own, other.result]));
  } catch (error) {
    byId("comparison").replaceChildren(...problemsOf(error).map(({ message }) => make("p", { className: "problem" }, message)));
  }
}

/** @param {Result[]} results */
function sideBySide(results) {
  const titles = new Map(results.toReversed().flatMap(({ envelope }) => envelope.checks.map(({ id, title }) => [id, title ?? id])));
  const ids = new Set(results.flatMap(({ envelope }) => envelope.checks.map(({ id }) => id)));
  const headings = results.map(({ code, annex, verdict, utilisation, governing }) => make("th", { colSpan: 3, className: `side ${verdict}` },
    annex ? `${code} + ${annex}` : code, make("div", { className: "status" }, `${verdict.toUpperCase()} ${ratio(utilisation)}`), make("small", {}, governing ?? "")));
  const rows = [...ids].flatMap((id) => {
    const checks = results.map(({ envelope }) => envelope.checks.find((check) => check.id === id));
    const telling = checks.some((check) => check && (check.demand !== undefined || !["pass", "not-required"].includes(check.status)));
    return telling ? [make("tr", {}, make("td", {}, titles.get(id) ?? id, make("small", {}, make("code", {}, id))), ...checks.flatMap(cells))] : [];
  });
  const columns = results.flatMap(() => [make("th", { className: "n" }, "Demand / resistance"), make("th", { colSpan: 2 }, "Utilisation")]);
  return make("table", { className: "checks" },
    make("thead", {}, make("tr", {}, make("th"), ...headings), make("tr", {}, make("th", {}, "Check"), ...columns)), ...rows);
}

/** @param {Check | undefined} check */
function cells(check) {
  if (!check) return [make("td", { colSpan: 3, className: "note" }, "not a check of this code")];
  const status = check.status.replaceAll("-", " "), className = `status ${check.status}`, title = check.reason ?? "";
  if (check.demand === undefined) return [make("td", { colSpan: 3, className: check.status }, make("span", { className }, status), make("small", {}, title))];
  const figures = `${check.demand.toFixed(2)} / ${check.resistance?.toFixed(2) ?? "∞"} ${check.unit ?? ""}`;
  const gauge = check.utilisation === undefined ? "" : make("progress", { value: check.utilisation });
  const verdict = check.utilisation === undefined ? status : `${ratio(check.utilisation)} ${status}`;
  return [make("td", { className: "n" }, figures), make("td", { className: check.status }, gauge), make("td", { className, title }, verdict)];
}

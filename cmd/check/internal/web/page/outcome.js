// @ts-check
/** @import {Problem, Request, View} from "./api.js" */
import { call, problemsOf } from "./api.js";
import { button, byId, make, offer, selectById, showTab } from "./dom.js";
import { controls, reveal } from "./fields.js";

// The markup set here comes from the server's templates, which escape every text of a design.

/** @param {View} view */
export function showView({ parts, result, cases, case: drawn }) {
  byId("outcome").classList.remove("stale");
  const open = !!byId("verdict").querySelector("details[open]"), beyond = result.beyond_code ?? [];
  byId("verdict").innerHTML = parts.verdict;
  if (beyond.length > 0) {
    const summary = make("summary", {}, `This verdict goes beyond the code in ${beyond.length === 1 ? "one point" : `${beyond.length} points`}`);
    byId("verdict").append(make("details", { open, className: "beyond" }, summary, make("ul", {}, ...beyond.map((text) => make("li", {}, text)))));
  }
  byId("checks").innerHTML = parts.checks;
  byId("drawings").innerHTML = parts.drawings;
  byId("remarks").innerHTML = parts.remarks;
  const select = selectById("case");
  const chosen = select.value;
  offer(select, [["", chosen === drawn ? "governing" : `governing: ${drawn}`], ...cases.map((name) => /** @type {[string, string]} */ ([name, name]))]);
  byId("drawn").hidden = cases.length < 2;
}

/** Puts problems in the verdict's place, so that no earlier verdict stands for this design. @param {Problem[]} problems */
export function showRefusal(problems) {
  byId("outcome").classList.add("stale");
  const lines = problems.map(({ message, line, field = [] }) => make("li", {}, button(line ? `Line ${line}: ${message}` : message, () => {
    const element = controls().find(({ name }) => name === field.join("."));
    if (!element || byId("form").hidden) return;
    reveal(element);
    element.focus();
  }, "link")));
  byId("verdict").replaceChildren(make("div", { className: "verdict refused" }, make("strong", {}, "Not checked"), make("ul", {}, ...lines)));
}

/** Shows how far the loads can grow, and which assumptions matter. @param {Request} request */
export async function showReserve(request) {
  const panel = byId("reserve");
  panel.ariaBusy = "true";
  try {
    panel.innerHTML = await call("page/reserve", request);
  } catch (error) {
    panel.replaceChildren(make("p", { className: "problem" }, problemsOf(error)[0].message));
  }
  panel.ariaBusy = "false";
}

/** Chooses what the trace shows. @param {string} id */
export function chooseTrace(id) {
  offer(selectById("traced"), [[id, id]], id);
  showTab("trace");
  byId("trace").scrollTop = 0;
  byId("traced").focus();
}

/** @param {Request} request @param {View} view */
export async function showTrace(request, { result }) {
  const select = selectById("traced");
  const rule = select.value || (result.governing ?? result.envelope.checks[0]?.id);
  const titles = new Map([[rule, rule], ...result.envelope.checks.map(({ id, title }) => /** @type {[string, string]} */ ([id, `${id}: ${title}`]))]);
  offer(select, [...titles], rule);
  try {
    /** @type {{case: string, convention: string, html: string}} */
    const trace = await call("page/trace", { ...request, rule, case: "" });
    byId("steps").innerHTML = trace.html;
    byId("trace-case").textContent = `Load case ${trace.case}. ${trace.convention}`;
  } catch (error) {
    const check = result.envelope.checks.find(({ id }) => id === rule);
    byId("steps").replaceChildren(make("p", { className: "problem" }, check?.reason ?? problemsOf(error)[0].message));
    byId("trace-case").textContent = "";
  }
}

// @ts-check
/** @import {Example} from "./api.js" */
import { call, problemsOf } from "./api.js";
import { byId, dialogById, make } from "./dom.js";

/** Shows the everyday fastenings, each with its plan. @param {(name: string, text: string) => void} start */
export async function offerExamples(start) {
  const dialog = dialogById("examples"), gallery = byId("gallery");
  dialog.showModal();
  if (gallery.querySelector("button")) return;
  try {
    /** @type {Example[]} */
    const examples = await call("page/examples");
    gallery.replaceChildren(...examples.map(({ name, title, code, design, picture }) => {
      const onclick = () => {
        dialog.close();
        start(name, design);
      };
      // The picture comes from the server's own drawing of a built-in design.
      const figure = make("span", { className: "picture", innerHTML: picture, ariaHidden: "true" });
      return make("button", { type: "button", name, onclick }, figure, make("strong", {}, title), make("small", {}, code));
    }));
    gallery.querySelector("button")?.focus();
  } catch (error) {
    gallery.replaceChildren(make("p", { className: "problem" }, problemsOf(error)[0].message));
  }
}

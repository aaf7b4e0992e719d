// Keeps the field, which holds all pairs, in step with the menus.

import type { AnswerOf } from "../../../model/answer.ts";
import { make } from "../../render/dom/make.ts";
import { type Attach, enter } from "../contract/widget.ts";
import { chosenIn, pairsText } from "./pairs.ts";
import styles from "./widget.css?raw";

document.head.append(make("style", {}, styles));

export const attach: Attach<AnswerOf<"match">> = (field, { prompts }) => {
  const menus = [...(field.parentElement?.querySelectorAll("select") ?? [])];
  const chosen = () =>
    pairsText(
      prompts,
      menus.map(({ value }) => value),
    );
  for (const menu of menus) {
    menu.addEventListener("input", (event) => {
      event.stopPropagation();
      enter(field, chosen());
    });
  }
  // What was chosen before this script arrived stays.
  if (chosen()) enter(field, chosen());
  return {
    refresh() {
      const values = chosenIn(prompts, field.value);
      for (const [index, menu] of menus.entries()) menu.value = values[index] ?? "";
    },
  };
};

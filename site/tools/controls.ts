// The plain HTML controls that the toolbar is made of.

import { make } from "../shell/dom";

/** A radio button or a check box, with the label that stands for it on screen. */
export interface Choice {
  label: HTMLLabelElement;
  input: HTMLInputElement;
}

export function choice(properties: Partial<HTMLInputElement>, chosen: () => void, ...face: (Node | string)[]): Choice {
  const input = make("input", properties);
  input.addEventListener("change", chosen);
  return { input, label: make("label", { className: "picker tools-choice" }, input, make("span", {}, ...face)) };
}

export function slider(text: string, properties: Partial<HTMLInputElement>, slid: (value: number) => void): Choice {
  const input = make("input", { type: "range", ...properties });
  input.addEventListener("input", () => slid(input.valueAsNumber));
  return { input, label: make("label", { className: "tools-slider" }, text, input) };
}

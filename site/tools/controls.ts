// The plain HTML controls that the toolbar is made of.

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** A radio button or a check box, with the label that stands for it on screen. */
export interface Choice {
  label: HTMLLabelElement;
  input: HTMLInputElement;
}

export function choice(properties: Partial<HTMLInputElement>, chosen: () => void, ...face: (Node | string)[]): Choice {
  const input = element("input", properties);
  input.addEventListener("change", chosen);
  return { input, label: element("label", { className: "tools-choice" }, input, element("span", {}, ...face)) };
}

export function slider(text: string, properties: Partial<HTMLInputElement>, slid: (value: number) => void): Choice {
  const input = element("input", { type: "range", ...properties });
  input.addEventListener("input", () => slid(input.valueAsNumber));
  return { input, label: element("label", { className: "tools-slider" }, text, input) };
}

/** Draws a path on a grid of 20 by 20. */
export function icon(path: string): SVGElement {
  const namespace = "http://www.w3.org/2000/svg";
  const svg = document.createElementNS(namespace, "svg");
  svg.setAttribute("viewBox", "0 0 20 20");
  svg.ariaHidden = "true";
  svg.appendChild(document.createElementNS(namespace, "path")).setAttribute("d", path);
  return svg;
}

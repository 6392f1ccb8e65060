/** Returns an element that index.html is known to hold. */
export function find<Found extends Element = HTMLElement>(selector: string, within: ParentNode = document): Found {
  const found = within.querySelector<Found>(selector);
  if (!found) throw new Error(`the page has no ${selector}`);
  return found;
}

/** Makes an element. Strings among its children stay text. */
export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** Shows one of the symbols of icons.svg. */
export function icon(symbol: string): SVGElement {
  const svg = makeSVG("svg", { "aria-hidden": "true" });
  svg.append(makeSVG("use", { href: new URL(`icons.svg#${symbol}`, import.meta.url).href }));
  return svg;
}

export function iconButton(symbol: string, label: string, onclick: () => void): HTMLButtonElement {
  return make("button", { className: "icon", title: label, ariaLabel: label, onclick }, icon(symbol));
}

export function makeSVG(tag: string, attributes: Record<string, string>): SVGElement {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}

/** Passes on the files chosen in an input, and readies it for the same choice again. */
export function onFiles(selector: string, take: (files: File[]) => void): void {
  const input = find<HTMLInputElement>(selector);
  input.addEventListener("change", () => {
    const files = [...(input.files ?? [])];
    input.value = "";
    if (files.length > 0) take(files);
  });
}

// The controls, made from the method's declaration.

import type { App } from "../app";
import type { History } from "../recipe/history";
import type { Recipe, Value } from "../recipe/recipe";
import { type Setting, specOf } from "../recipe/spec";
import { find, make } from "../shell/dom";

/** A choice of up to so many values shows them side by side. */
const mostSegments = 3;

/** A whole number with more values than this is typed, since no slider would hit it. */
const mostSteps = 256;

interface Control {
  setting: Setting;
  row: HTMLElement;
  show(value: Value): void;
}

export function installSettings({ history, painter }: App): void {
  const seed = find<HTMLInputElement>("#seed");
  seed.oninput = (): void => {
    if (seed.validity.valid) history.drag({ ...history.recipe, seed: seed.valueAsNumber });
  };
  seed.onchange = (): void => {
    if (seed.reportValidity()) history.commit({ ...history.recipe, seed: seed.valueAsNumber });
  };
  find("#reseed").onclick = (): void =>
    history.commit({ ...history.recipe, seed: ((history.recipe.seed ?? 0) + 1) >>> 0 });

  let method = "";
  let controls: Control[] = [];
  const show = (recipe: Recipe): void => {
    if (recipe.method !== method) {
      method = recipe.method;
      controls = specOf(method).settings.map((setting) => controlFor(history, setting));
      const rows = (fine: boolean): HTMLElement[] =>
        controls.filter(({ setting }) => Boolean(setting.fine) === fine).map(({ row }) => row);
      find("#settings").replaceChildren(...rows(false));
      find("#fine-settings").replaceChildren(...rows(true));
    }
    const valueIn = (setting?: Setting): Value | undefined =>
      setting && (recipe.settings?.[setting.name] ?? setting.default);
    const look = valueIn(controls.find(({ setting }) => setting.name === "look")?.setting);
    for (const control of controls) {
      control.show(valueIn(control.setting) ?? control.setting.default);
      control.row.hidden = (control.setting.look ?? look) !== look;
    }
    if (seed.valueAsNumber !== (recipe.seed ?? 0)) seed.valueAsNumber = recipe.seed ?? 0;
  };
  show(history.recipe);
  history.watch(show);
  painter.onChosen = (name, value): void => {
    const option = controls.find(({ setting }) => setting.name === name)?.row.querySelector('option[value="auto"]');
    if (option) option.textContent = `auto (${value})`;
  };
}

function controlFor(history: History, setting: Setting): Control {
  const { name, label, help, kind } = setting;
  const id = `setting-${name}`;
  const set = (value: Value): Recipe => ({
    ...history.recipe,
    settings: { ...history.recipe.settings, [name]: value },
  });
  const rowOf = (input: HTMLElement, ...others: HTMLElement[]): HTMLElement => {
    input.setAttribute("aria-describedby", `${id}-help`);
    const text = make("small", { id: `${id}-help`, className: "help" }, help);
    return make(
      "div",
      { className: "setting", title: help },
      make("label", { htmlFor: id }, label),
      input,
      ...others,
      text,
    );
  };

  if (kind === "switch") {
    const box = make("input", { id, name, type: "checkbox", onchange: () => history.commit(set(box.checked)) });
    return { setting, row: rowOf(box), show: (value) => Object.assign(box, { checked: value }) };
  }
  if (kind === "choice") {
    const options = (setting.choices ?? []).map((choice) => make("option", { value: choice }, choice));
    const select = make("select", { id, name, onchange: () => history.commit(set(select.value)) }, ...options);
    const row = rowOf(select);
    const mark = options.length <= mostSegments ? segment(select) : undefined;
    const show = (value: Value): void => {
      select.value = String(value);
      mark?.();
    };
    return { setting, row, show };
  }
  const { min, max, step = kind === "integer" ? 1 : 0.01 } = setting;
  if (kind === "integer" && max - min > mostSteps) {
    // Zero leaves the choice to the method.
    const field = make("input", { id, name, type: "number", min: String(min), max: String(max), required: min > 0 });
    if (min === 0) field.placeholder = "Automatic";
    field.onchange = (): void => {
      if (field.reportValidity()) history.commit(set(field.valueAsNumber || 0));
    };
    return { setting, row: rowOf(field), show: (value) => Object.assign(field, { value: value || "" }) };
  }
  const slider = make("input", { id, name, type: "range", min: String(min), max: String(max), step: String(step) });
  const figure = make("span", { className: "figure", ariaHidden: "true" });
  slider.oninput = (): void => history.drag(set(slider.valueAsNumber));
  slider.onchange = (): void => history.commit(set(slider.valueAsNumber));
  slider.ondblclick = (): void => history.commit(set(setting.default));
  const show = (value: Value): void => {
    slider.value = figure.textContent = String(value);
    slider.style.setProperty("--share", String((Number(value) - min) / (max - min)));
  };
  return { setting, row: rowOf(slider, figure), show };
}

/**
 * Shows a list as segments, each one click away. The list stays, unseen, for keys, screen readers and scripts.
 * It returns a function that marks the chosen segment.
 */
function segment(select: HTMLSelectElement): () => void {
  const segments = [...select.options].map(({ value }) => {
    const onclick = (): void => {
      select.value = value;
      select.dispatchEvent(new Event("change"));
    };
    return make("span", { ariaHidden: "true", onclick }, value);
  });
  const box = make("div", { className: "picker segments" }, ...segments);
  select.replaceWith(box);
  box.append(select);
  return () => {
    for (const [i, each] of segments.entries()) each.classList.toggle("current", i === select.selectedIndex);
  };
}

import type { App } from "../app";
import { find } from "../shell/dom";
import type { Option, Sheet } from "./sheet";

/** Fills a sheet with a sweep of the method's settings, or with other seeds. */
export function installVariations({ bridge, history }: App, sheet: Sheet): void {
  const options = async (signal: AbortSignal): Promise<Option[]> => {
    const { value } = await bridge.call("vary", { recipe: history.recipe }, { signal });
    return value.map(({ label, recipe }) => ({ label, recipe: () => recipe, adopt: () => history.commit(recipe) }));
  };
  find("#variations").onclick = (): void => sheet.open("Variations", options);
}

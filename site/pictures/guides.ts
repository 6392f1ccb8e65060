import type { App } from "../app";
import type { Role } from "../recipe/recipe";
import { find, onFiles } from "../shell/dom";

const roles = ["painting-guide", "photo-guide"] as const;

/** Guides count only in pairs, so the first of a pair waits for the second. */
export function installGuides({ intake, library, status }: App): void {
  const waiting = new Map<Role, File>();
  let request = "";
  const markWaiting = (): void => {
    for (const role of roles) find(`label:has(#${role})`).classList.toggle("chosen", waiting.has(role));
  };
  for (const role of roles) {
    onFiles(`#${role}`, ([file]) => {
      waiting.set(role, file as File);
      if (waiting.size < roles.length) {
        request = `Now choose the guide for the ${role === "photo-guide" ? "painting" : "photo"}.`;
        status.notice(request);
      } else {
        status.withdraw(request);
        const reading = Promise.all([...waiting].map(([each, guide]) => library.add(each, guide.name, guide)));
        void intake.apply(reading.then((pair) => (recipe) => ({ ...recipe, pictures: [...recipe.pictures, ...pair] })));
        waiting.clear();
      }
      markWaiting();
    });
  }
}

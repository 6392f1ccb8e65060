import { make } from "../shell/dom";

/** Loads the style sheet of a script that came on demand. It resolves even if that fails. */
export function styled(script: string): Promise<unknown> {
  const link = make("link", { rel: "stylesheet", href: new URL(`${script}.css`, import.meta.url).href });
  document.head.append(link);
  return new Promise((resolve) => {
    link.onload = link.onerror = resolve;
  });
}

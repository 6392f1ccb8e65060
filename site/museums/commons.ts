// Wikimedia Commons, through MediaWiki's Action API: prop=imageinfo, with CommonsMetadata's extmetadata.

import { RemoteFault, tooManyRequests } from "../pictures/remote";
import { type Artwork, addressOf, ask, type Found, field, listOf, type Service, textOf } from "./service";

/** Commons makes copies in a few standard widths only. */
const widths = { thumbnail: 500, upright: 1280, wide: 1920 };
const pageSize = 24;
const licences = new Map([
  ["pd", "Public domain"],
  ["cc0", "CC0"],
]);

type Query = Record<string, string>;

export class Commons implements Service {
  readonly name = "Wikimedia Commons";

  constructor(readonly address: string) {}

  search(words: string, signal: AbortSignal): Promise<Found> {
    const gsrsearch = `${words} hastemplate:Artwork filetype:bitmap`;
    return this.page({ generator: "search", gsrsearch, gsrnamespace: "6", gsrlimit: String(pageSize) }, {}, signal);
  }

  /** Looks up at most 50 files by name. One that has gone, or is not free, is left undefined. */
  async files(names: string[], signal: AbortSignal, width = widths.thumbnail): Promise<(Artwork | undefined)[]> {
    const titles = names.map((name) => `File:${name}`);
    const answer = await this.query({ titles: titles.join("|"), redirects: "1", iiurlwidth: String(width) }, signal);
    const part = (name: string): unknown[] => listOf(field(answer, "query", name));
    const renames = [...part("normalized"), ...part("redirects")];
    return titles.map((asked) => {
      const title = renames.reduce((now, step) => (field(step, "from") === now ? field(step, "to") : now), asked);
      return this.artwork(part("pages").find((page) => field(page, "title") === title));
    });
  }

  private async page(query: Query, from: Query, signal: AbortSignal): Promise<Found> {
    const answer = await this.query({ ...from, ...query, iiurlwidth: String(widths.thumbnail) }, signal);
    const works = listOf(field(answer, "query", "pages"))
      .slice(0, pageSize)
      .sort((a, b) => Number(field(a, "index")) - Number(field(b, "index")))
      .flatMap((page) => this.artwork(page) ?? []);
    const gsroffset = textOf(field(answer, "continue", "gsroffset"));
    const further = { gsroffset, continue: "gsroffset||" };
    return { works, next: gsroffset ? (again): Promise<Found> => this.page(query, further, again) : undefined };
  }

  private async query(query: Query, signal: AbortSignal): Promise<object> {
    const url = new URL(this.address);
    url.search = new URLSearchParams({
      action: "query",
      format: "json",
      formatversion: "2",
      origin: "*",
      prop: "imageinfo",
      iiprop: "url|size|extmetadata",
      iiextmetadatafilter: "License|Artist|ObjectName|DateTimeOriginal",
      ...query,
    }).toString();
    const answer = await ask(url, signal);
    // The API's own errors come with status 200.
    const code = textOf(field(answer, "error", "code"));
    if (code) throw code === "ratelimited" ? tooManyRequests() : new RemoteFault(`it reports the error "${code}"`);
    return answer;
  }

  private artwork(page: unknown): Artwork | undefined {
    const info = field(page, "imageinfo", 0);
    const fact = (name: string): string => textInMarkup(field(info, "extmetadata", name, "value"));
    const licence = licences.get(fact("License").toLowerCase());
    const thumbnail = addressOf(field(info, "thumburl"), this);
    if (!licence || !thumbnail) return undefined;
    const name = String(field(page, "title")).replace(/^File:/, "");
    const isUpright = Number(field(info, "height")) > Number(field(info, "width"));
    return {
      painter: fact("Artist"),
      title: fact("ObjectName") || textOf(name.replace(/\.\w+$/, "")),
      year: fact("DateTimeOriginal").match(/\b\d{4}\b/)?.[0] ?? "",
      rights: `${licence}, ${this.name}`,
      page: addressOf(field(info, "descriptionurl"), this),
      file: name,
      thumbnail,
      picture: async (signal): Promise<string> => {
        const [large] = await this.files([name], signal, isUpright ? widths.upright : widths.wide);
        if (!large) throw new RemoteFault("it has gone", "gone");
        return large.thumbnail;
      },
    };
  }
}

/** Commons sends HTML, with hidden parts for machines. A parsed document is inert: it runs and loads nothing. */
function textInMarkup(value: unknown): string {
  if (typeof value !== "string") return textOf(value);
  // Under its own name, a style would be reported as a breach of the page's policy.
  const { body } = new DOMParser().parseFromString(value.replace(/\bstyle=(?=["'])/g, "data-style="), "text/html");
  for (const hidden of body.querySelectorAll('script, style, [data-style*="none"]')) hidden.remove();
  return textOf(body.textContent);
}

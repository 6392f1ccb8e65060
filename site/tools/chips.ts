import { placesObjects, type Spec } from "../recipe/spec";
import { make } from "../shell/dom";
import type { Group, Rect } from "../stage/protocol";
import type { Still } from "../stage/scene";
import { type Choice, choice } from "./controls";
import type { Part, Situation, StageControl } from "./part";

/** A thumbnail's side in pixels, enough for a dense screen. */
const side = 64;
const whole: Rect = { min: { x: 0, y: 0 }, max: { x: 1, y: 1 } };

/** The objects, swatches, seeds or pairs that the tool in hand can work with. */
export function groups(spec: Spec, stage: StageControl): Part {
  const offer = ({ tool, status }: Situation): Group[] => {
    const isOnObject = tool?.on === "photo" && placesObjects(spec.name);
    return status && (tool?.grouping || isOnObject) ? status.groups : [];
  };
  return chips("tool-group", spec.group ?? "", stage, {
    offer,
    chosen: ({ hand }) => hand.group,
    choose: (group) => stage.take({ group }),
  });
}

/** The paintings to draw on, when there are several. */
export function paintings(stage: StageControl): Part {
  const offer = ({ tool, scene }: Situation): Group[] =>
    tool?.on === "painting" && scene.paintings.length > 1
      ? scene.paintings.map((_, index) => ({ number: index + 1, colour: "", picture: `painting${index}`, part: whole }))
      : [];
  const choose = (number: number): void => stage.take({ painting: number - 1 });
  return chips("tool-painting", "Painting", stage, { offer, chosen: ({ hand }) => hand.painting + 1, choose });
}

interface Range {
  offer(situation: Situation): Group[];
  chosen(situation: Situation): number;
  choose(number: number): void;
}

/** A row of numbered radio buttons with thumbnails. */
function chips(name: string, noun: string, stage: StageControl, range: Range): Part {
  const row = make("div", { className: "tools-chips", role: "radiogroup", ariaLabel: noun });
  let choices: Choice[] = [];
  let shown = "";
  let stills: (Still | undefined)[] = [];
  const chip = ({ number, colour, part }: Group, index: number): Choice => {
    const badge = make("b", {}, String(number));
    badge.style.background = colour;
    const still = stills[index];
    const face = still?.width ? [thumbnail(still, part), badge] : [badge];
    return choice(
      { type: "radio", name, value: String(number), ariaLabel: `${noun} ${number}` },
      () => range.choose(number),
      ...face,
    );
  };
  return {
    elements: [row],
    update(situation): void {
      const offered = range.offer(situation);
      const pictures = offered.map(({ picture }) => stage.picture(picture ?? ""));
      if (JSON.stringify(offered) !== shown || pictures.some((still, index) => still !== stills[index])) {
        const focused = choices.findIndex(({ input }) => input === document.activeElement);
        shown = JSON.stringify(offered);
        stills = pictures;
        choices = offered.map(chip);
        row.replaceChildren(noun, ...choices.map(({ label }) => label));
        choices[focused]?.input.focus();
      }
      row.hidden = offered.length === 0;
      for (const { input } of choices) input.checked = Number(input.value) === range.chosen(situation);
    },
  };
}

function thumbnail(still: Still, { min, max }: Rect): HTMLCanvasElement {
  const width = (max.x - min.x) * still.width;
  const height = (max.y - min.y) * still.height;
  const scale = side / Math.max(width, height);
  const canvas = make("canvas", { width: Math.ceil(width * scale), height: Math.ceil(height * scale) });
  canvas
    .getContext("2d")
    ?.drawImage(still, min.x * still.width, min.y * still.height, width, height, 0, 0, canvas.width, canvas.height);
  return canvas;
}

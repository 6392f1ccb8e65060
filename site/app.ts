import { ClipBridge } from "./clip/bridge";
import { Exporter } from "./export/exporter";
import { JobNote } from "./keep/interruption";
import { Painter } from "./painting/painter";
import { Intake } from "./pictures/intake";
import { Library } from "./pictures/library";
import { withoutPicture } from "./recipe/edits";
import { History } from "./recipe/history";
import { picturesOf } from "./recipe/recipe";
import { undoRefusals } from "./recipe/refusals";
import { find } from "./shell/dom";
import { Status } from "./shell/status";
import { Stage } from "./stage/stage";

/** The bounds on the long side of the picture on the stage. Save paints at full size. */
const [leastSide, mostSide] = [1280, 2560];

/** Whether this is embed.html, which shows only the picture and the divider. */
export const isEmbedded = "embed" in document.body.dataset;

/** What every feature of the page works with. Features change the history, and the rest follows. */
export interface App {
  history: History;
  status: Status;
  bridge: ClipBridge;
  library: Library;
  intake: Intake;
  painter: Painter;
  exporter: Exporter;
  /** The long side of the picture on the stage, in pixels. */
  side: number;
}

export function createApp(): App {
  const host = find("#stage");
  const onScreen = Math.round(Math.max(host.clientWidth, host.clientHeight) * devicePixelRatio);
  const side = Math.min(Math.max(leastSide, onScreen), mostSide);

  const history = new History();
  const status = new Status();
  const notice = (sentence: string): void => status.notice(sentence);
  const note = isEmbedded ? undefined : new JobNote(status);
  const bridge = new ClipBridge({
    notice,
    busy: (isBusy) => note?.write(isBusy),
    limit: note?.limit(),
    outage: (sentence, retry) => status.halt(sentence, retry),
    ready(kernels, lanes) {
      Object.assign(document.body.dataset, { kernels, workers: lanes });
      status.start();
    },
  });
  const library = new Library(bridge, side, notice);
  const stage = new Stage({
    host,
    toolbar: isEmbedded ? undefined : find("#toolbar"),
    onNotice: notice,
    onMarks: (marks, committed) => history[committed ? "commit" : "drag"]({ ...history.recipe, marks }),
    onRemovePhoto(index) {
      const photo = picturesOf(history.recipe, "photo")[index];
      if (photo) history.commit(withoutPicture(history.recipe, photo));
    },
  });
  const painter = new Painter(stage, bridge, library, status, side);
  painter.onRefusal = undoRefusals(history);
  history.watch((recipe, change) => painter.follow(recipe, change));
  status.watch((busy) => busy || library.tidy(history.recipe, history.all));
  const [intake, exporter] = [new Intake(history, library, status), new Exporter(history, library, status)];
  return { history, status, bridge, library, intake, painter, exporter, side };
}

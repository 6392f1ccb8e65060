// The script of index.html.

import "./page.css";
import { createApp, isEmbedded } from "./app";
import { installCamera } from "./camera/entrance";
import { ClipEntrance } from "./clip/entrance";
import { installChain } from "./export/chain";
import { installSave } from "./export/save";
import { installEarlier } from "./keep/earlier";
import { Keeper } from "./keep/keeper";
import { installEntrance } from "./museums/entrance";
import { workOffline } from "./offline/register";
import { installMethods } from "./panel/methods";
import { installSettings } from "./panel/settings";
import { Sheet } from "./panel/sheet";
import { installVariations } from "./panel/variations";
import { installArrivals } from "./pictures/arrivals";
import { installExtras } from "./pictures/extras";
import { installFaces } from "./pictures/faces";
import { readCatalogue } from "./pictures/gallery";
import { installGuides } from "./pictures/guides";
import { installShelf } from "./pictures/shelf";
import { installSlots } from "./pictures/slots";
import { installWeb } from "./pictures/web";
import { Opener } from "./share/opening";
import { installShare } from "./share/share";
import { installCaption } from "./shelf/caption";
import { OwnShelf } from "./shelf/own";
import { installTrials } from "./shelf/trials";
import { installShortcuts } from "./shell/shortcuts";
import { installUndo } from "./shell/undo";
import { missingFeature } from "./workers/features";

const app = createApp();
const catalogue = readCatalogue();
const samplePair = installShelf(app, catalogue);
if (isEmbedded) {
  new Opener(app, samplePair).start();
} else if (!missingFeature()) {
  const [shelf, sheet] = [new OwnShelf(app), new Sheet(app)];
  installSlots(app);
  installCaption(app, catalogue, shelf);
  installTrials(app, catalogue, shelf, sheet);
  void installEntrance(app, catalogue, shelf);
  installExtras(app);
  installArrivals(app);
  installGuides(app);
  installMethods(app, samplePair);
  installSettings(app);
  installVariations(app, sheet);
  installSave(app, new ClipEntrance(app));
  installCamera(app);
  installChain(app);
  installUndo(app);
  installShortcuts();
  installShare(app);
  installWeb(app);
  const keeper = new Keeper(app);
  installEarlier(app, keeper, samplePair);
  new Opener(app, samplePair, keeper).start();
  installFaces(app, catalogue);
  void workOffline(app);
}

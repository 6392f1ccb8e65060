// The script of index.html.

import "./page.css";
import { createApp } from "./app";
import { installSave } from "./export/save";
import { installMethods } from "./panel/methods";
import { installSettings } from "./panel/settings";
import { installVariations } from "./panel/variations";
import { installArrivals } from "./pictures/arrivals";
import { installGuides } from "./pictures/guides";
import { installShelf } from "./pictures/shelf";
import { installSlots } from "./pictures/slots";
import { installShortcuts } from "./shell/shortcuts";

const app = createApp();
installSlots(app);
installArrivals(app);
installGuides(app);
installMethods(app);
installSettings(app);
installVariations(app);
installSave(app);
installShortcuts(app);
const samplePair = installShelf(app);

void app.intake.apply(samplePair(), "open");

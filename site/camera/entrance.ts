// The button of the live camera. The camera's script loads only once it is pressed.

import type { App } from "../app";
import { find } from "../shell/dom";
import { loadScript } from "../shell/scripts";

export function installCamera(app: App): void {
  const button = find("#live");
  button.hidden = !navigator.mediaDevices;
  button.onclick = (): void =>
    void app.status.during(async () => {
      const script = await loadScript<typeof import("./camera")>("camera.js");
      await script.toggleCamera(app);
    });
}

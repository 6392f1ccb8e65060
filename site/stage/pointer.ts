import type { Point } from "../recipe/recipe";
import type { Input, Phase } from "./protocol";

const phases = {
  pointerdown: "down",
  pointermove: "move",
  pointerup: "up",
  pointercancel: "cancel",
  pointerleave: "leave",
} satisfies Record<string, Phase>;

/** How many pixels of scrolling double the zoom, on a wheel and in a touchpad's pinch. */
const wheelOctave = 300;
const pinchOctave = 70;
const linePixels = 33;

/**
 * Passes on what mice, pens and fingers do on the surface. A guest in someone else's page leaves
 * plain scrolling to that page.
 */
export function watchPointers(surface: HTMLElement, guest: boolean, send: (input: Input) => void): void {
  const place = ({ clientX, clientY }: MouseEvent): Point => {
    const { left, top } = surface.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  };
  for (const type of Object.keys(phases) as (keyof typeof phases)[]) {
    surface.addEventListener(type, (event) => {
      if (type === "pointerdown") surface.setPointerCapture(event.pointerId);
      const touch = event.pointerType === "touch";
      const pan = event.button > 0 || event.shiftKey;
      send({ pointer: { phase: phases[type], id: event.pointerId, at: place(event), touch, pan } });
    });
  }
  const zoom = (event: WheelEvent): void => {
    if (guest && !event.ctrlKey) return;
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : linePixels);
    const octaves = -pixels / (event.ctrlKey ? pinchOctave : wheelOctave);
    send({ wheel: { at: place(event), factor: 2 ** Math.max(-0.5, Math.min(octaves, 0.5)) } });
  };
  surface.addEventListener("wheel", zoom, { passive: false });
  // The right button pans, and a resting finger is a dab.
  surface.addEventListener("contextmenu", (event) => event.preventDefault());
  surface.style.touchAction = guest ? "pan-y" : "none";
  // Chromium would still take a quick stroke for a fling, and swallow the next tap to stop it.
  if (!guest) surface.addEventListener("touchmove", (event) => event.preventDefault(), { passive: false });
}

/**
 * Ebitengine asks for a frame as soon as it has drawn one, and wakes on a timer besides. This holds
 * both back until the returned function is called, so an idle stage does nothing at all.
 */
export function throttleFrames(): () => void {
  const request = window.requestAnimationFrame.bind(window);
  const delay = window.setTimeout.bind(window);
  let heldFrame: FrameRequestCallback | undefined;
  const heldTimers: (() => void)[] = [];
  let wanted = false;

  const grant = (): void => {
    const draw = heldFrame;
    if (!draw || !wanted) return;
    heldFrame = undefined;
    for (const wake of heldTimers.splice(0)) delay(wake);
    request((time) => {
      wanted = false;
      draw(time);
    });
  };
  Object.assign(window, {
    requestAnimationFrame(draw: FrameRequestCallback): void {
      heldFrame = draw;
      grant();
    },
    setTimeout: (wake: () => void, milliseconds: number): number =>
      delay(() => (heldFrame ? heldTimers.push(wake) : wake()), milliseconds),
  });
  return () => {
    wanted = true;
    grant();
  };
}

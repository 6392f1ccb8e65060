/** Whether the browser has WebGL 2, and whether a GPU runs it. */
export function probeWebGL(): "none" | "software" | "gpu" {
  const context = document.createElement("canvas").getContext("webgl2", { antialias: false });
  if (!context) return "none";
  const names = context.getExtension("WEBGL_debug_renderer_info");
  const renderer = String(context.getParameter(names?.UNMASKED_RENDERER_WEBGL ?? context.RENDERER));
  context.getExtension("WEBGL_lose_context")?.loseContext();
  return /swiftshader|llvmpipe|software|basic render/i.test(renderer) ? "software" : "gpu";
}

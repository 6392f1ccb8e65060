// A browser collects large garbage late, and each job leaves many times its picture's size of it.

/** Frees pixels at once, where the browser can. They must not be read again. */
export function releasePixels({ data }: ImageData): void {
  (data.buffer as { transfer?(length: number): unknown }).transfer?.(0);
}

/** Frees a canvas at once. */
export function releaseCanvas(canvas: HTMLCanvasElement | undefined): void {
  if (canvas) canvas.width = canvas.height = 0;
}

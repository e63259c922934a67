const MARGIN = 14;
const SMALLEST_RANGE = 4;

/** Draws the trace so far, stretched to fit. It has no scale: only its ups and downs matter. */
export function drawTrace(canvas: HTMLCanvasElement, trace: readonly number[], steps: number): void {
  const { clientWidth: width, clientHeight: height } = canvas;
  canvas.width = width * devicePixelRatio;
  canvas.height = height * devicePixelRatio;
  const pen = canvas.getContext('2d');
  if (!pen) return;
  const [low, high] = [Math.min(0, ...trace), Math.max(0, ...trace)];
  const range = Math.max(SMALLEST_RANGE, high - low);
  const pointOf = (step: number, value: number): [number, number] => [
    MARGIN + (step / Math.max(1, steps)) * (width - 2 * MARGIN),
    height / 2 - ((value - (low + high) / 2) / range) * (height - 2 * MARGIN),
  ];
  pen.scale(devicePixelRatio, devicePixelRatio);
  pen.strokeStyle = pen.fillStyle = getComputedStyle(canvas).color;
  pen.lineWidth = 2.5;
  pen.lineJoin = 'round';
  pen.moveTo(...pointOf(0, 0));
  for (const [index, value] of trace.entries()) pen.lineTo(...pointOf(index + 1, value));
  pen.stroke();
  pen.beginPath();
  pen.arc(...pointOf(trace.length, trace.at(-1) ?? 0), 6, 0, 2 * Math.PI);
  pen.fill();
}

export interface Series {
  readonly name: string;
  readonly color: string;
  readonly dashed: boolean;
  readonly values: readonly number[];
}

const [width, height, left, right, top, bottom] = [720, 400, 64, 170, 40, 48];

/** An SVG line chart of percentages against seconds on a logarithmic axis. */
export function plot(title: string, seconds: readonly number[], series: readonly Series[]): string {
  const all = series.flatMap(({ values }) => values);
  const [low, high] = [Math.floor(2 * Math.min(...all)) / 2, Math.ceil(2 * Math.max(...all)) / 2];
  const span = Math.log(Math.max(...seconds) / seconds[0]);
  const x = (time: number): string => (left + ((width - left - right) * Math.log(time / seconds[0])) / span).toFixed(1);
  const y = (value: number): number => Math.round(top + ((height - top - bottom) * (high - value)) / (high - low));
  const text = (at: string | number, down: number, words: string, anchor: string, color: string = "#222"): string =>
    `<text x="${at}" y="${down}" text-anchor="${anchor}" fill="${color}">${words}</text>`;

  const parts = [`<rect width="${width}" height="${height}" fill="#fff"/>`, text(left, 22, title, "start")];
  for (let value = low; value <= high; value += 0.5) {
    parts.push(`<path d="M${left} ${y(value)}H${width - right}" stroke="${value === 0 ? "#666" : "#e4e4e4"}"/>`);
    parts.push(text(left - 8, y(value) + 4, `${value.toFixed(1)}%`, "end"));
  }
  for (const time of seconds) parts.push(text(x(time), height - bottom + 20, `${time} s`, "middle"));
  for (const [at, { name, color, dashed, values }] of series.entries()) {
    const stroke = `fill="none" stroke="${color}" stroke-width="2"${dashed ? ' stroke-dasharray="5 4"' : ""}`;
    parts.push(`<polyline points="${values.map((value, k) => `${x(seconds[k])},${y(value)}`).join(" ")}" ${stroke}/>`);
    parts.push(`<path d="M${width - right + 12} ${top + 20 * at}h24" ${stroke}/>`);
    parts.push(text(width - right + 42, top + 20 * at + 4, name, "start", color));
  }
  const root = `xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="12"`;
  return `<svg ${root}>\n<title>${title}</title>\n${parts.join("\n")}\n</svg>\n`;
}

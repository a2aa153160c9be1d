/** One row of a plot: a dot for each job. */
export interface Strip {
  label: string;
  /** A hollow dot is a search that was cut short. */
  dots: { value: number; hollow?: boolean }[];
}

export interface Panel {
  title: string;
  strips: Strip[];
  /** A logarithmic axis starts here, and lesser values are drawn at its start. Without it, the axis is linear from 0. */
  logFrom?: number;
}

const LABELS = 130;
const PANEL = { width: 230, gap: 36 };
const ROW = 26;
const TOP = 34;
const INK = '#1d4f91';

function axis({ strips, logFrom }: Panel): { ticks: number[]; place(value: number): number } {
  const most = strips.flatMap(({ dots }) => dots).reduce((top, { value }) => Math.max(top, value), logFrom ?? 1);
  if (logFrom) {
    const decades = Math.max(1, Math.ceil(Math.log10(most / logFrom)));
    return {
      ticks: Array.from({ length: decades + 1 }, (_, decade) => logFrom * 10 ** decade),
      place: (value) => (PANEL.width * Math.log10(Math.max(1, value / logFrom))) / decades,
    };
  }
  const power = 10 ** Math.floor(Math.log10(most / 5));
  const step = power * [1, 2, 5, 10].find((factor) => 5 * factor * power >= most)!;
  const steps = Math.ceil(most / step);
  return {
    ticks: Array.from({ length: steps + 1 }, (_, tick) => tick * step),
    place: (value) => (PANEL.width * value) / (steps * step),
  };
}

function drawPanel(panel: Panel, index: number): string {
  const { ticks, place } = axis(panel);
  const height = ROW * panel.strips.length;
  const grid = ticks.map((tick) => {
    const x = place(tick).toFixed(1);
    const label = tick >= 1000 ? `${tick / 1000}k` : Number(tick.toPrecision(3));
    return `<path d="M${x} 0v${height}" stroke="#ddd"/><text x="${x}" y="${height + 14}" text-anchor="middle">${label}</text>`;
  });
  // Each job keeps its own height within the row, so that equal values do not hide each other.
  const dots = panel.strips.flatMap((strip, row) =>
    strip.dots.map(({ value, hollow }, job) => {
      const y = ROW * (row + 0.25 + (0.5 * (job + 0.5)) / strip.dots.length);
      const style = hollow ? ' fill="none" stroke="#c2410c"' : '';
      return `<circle cx="${place(value).toFixed(1)}" cy="${y.toFixed(1)}" r="2.4"${style}/>`;
    }),
  );
  return [
    `<g transform="translate(${LABELS + index * (PANEL.width + PANEL.gap)} ${TOP})">`,
    `<text y="-12" font-weight="bold">${panel.title}</text>`,
    ...grid,
    `<g fill="${INK}" fill-opacity="0.6">${dots.join('')}</g></g>`,
  ].join('\n');
}

/** Panels side by side as SVG. They have the same rows, which are named once. */
export function stripPlot(panels: readonly Panel[]): string {
  const { strips } = panels[0];
  const width = LABELS + panels.length * (PANEL.width + PANEL.gap);
  const height = TOP + ROW * strips.length + 24;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" ` +
      'font-family="Arial, Helvetica, sans-serif" font-size="11">',
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    ...strips.flatMap((_, row) =>
      row % 2 ? [] : `<rect y="${TOP + ROW * row}" width="${width}" height="${ROW}" fill="#f5f6f8"/>`,
    ),
    ...strips.map(({ label }, row) => `<text x="8" y="${TOP + ROW * (row + 0.5) + 4}">${label}</text>`),
    ...panels.map(drawPanel),
    '</svg>\n',
  ].join('\n');
}

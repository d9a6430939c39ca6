const [WIDTH, HEIGHT, LEFT, TOP, RIGHT, BOTTOM] = [640, 320, 50, 20, 620, 270];
const COLOURS = ['#0969da', '#cf222e'];

/** An SVG of how many times in each series have passed, up to `seconds`, on a logarithmic axis. */
export function plot(series, seconds) {
  const most = Math.max(1, ...Object.values(series).map((times) => times.length));
  const x = (time) => Math.round(LEFT + ((RIGHT - LEFT) * Math.log(Math.max(1, time))) / Math.log(seconds));
  const y = (count) => Math.round(BOTTOM - ((BOTTOM - TOP) * count) / most);
  const text = (at, words, more = '') => `<text x="${at[0]}" y="${at[1]}" ${more}>${words}</text>`;
  const curves = Object.entries(series).flatMap(([name, times], index) => {
    const steps = times.toSorted((a, b) => a - b).map((time, count) => `H${x(time)}V${y(count + 1)}`);
    return [
      `<path d="M${LEFT} ${BOTTOM}${steps.join('')}H${RIGHT}" fill="none" stroke="${COLOURS[index]}" stroke-width="2"/>`,
      text([LEFT + 15, TOP + 15 + 20 * index], name, `fill="${COLOURS[index]}"`),
    ];
  });
  const times = [1, 3, 10, 30, 100, 300, 1000, 3000].filter((time) => time <= seconds);
  const counts = Array.from({ length: Math.floor(most / 5) + 1 }, (_, index) => 5 * index);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" font-family="sans-serif" font-size="13">`,
    `<rect width="${WIDTH}" height="${HEIGHT}" fill="white"/>`,
    `<path d="M${LEFT} ${TOP}V${BOTTOM}H${RIGHT}" fill="none" stroke="gray"/>`,
    ...times.map((time) => text([x(time), BOTTOM + 18], time, 'text-anchor="middle"')),
    ...counts.map((count) => text([LEFT - 8, y(count) + 4], count, 'text-anchor="end"')),
    text([(LEFT + RIGHT) / 2, BOTTOM + 40], 'seconds', 'text-anchor="middle"'),
    ...curves,
    '</svg>\n',
  ].join('\n');
}

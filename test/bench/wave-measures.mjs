// How the tests and the benchmark measure waves.

/** The crests of sampled values as [place, height], each from a parabola through three samples. */
export function crests(places, values) {
  const found = [];
  for (let i = 1; i + 1 < values.length; i++) {
    if (values[i] <= values[i - 1] || values[i] < values[i + 1]) continue;
    const before = (values[i] - values[i - 1]) / (places[i] - places[i - 1]);
    const after = (values[i + 1] - values[i]) / (places[i + 1] - places[i]);
    const bend = (after - before) / (places[i + 1] - places[i - 1]);
    const slope = before + bend * (places[i] - places[i - 1]);
    found.push([places[i] - slope / (2 * bend), values[i] - slope ** 2 / (4 * bend)]);
  }
  return found;
}

/** The period of a standing wave, and the share of its height that it keeps over one period. */
export function swingOf({ time, elevation }) {
  const found = crests(time, elevation).filter(([, height]) => height > 0);
  const [first, last] = [found[0], found.at(-1)];
  const periods = found.length - 1;
  return {
    period: (last[0] - first[0]) / periods,
    amplitudeRatio: (last[1] / first[1]) ** (1 / periods),
  };
}

/** The waves behind a foil at x = 0, averaged over the last quarter of the frames. */
export function waveTrainOf(frames) {
  const late = frames.slice(-Math.ceil(frames.length / 4)).map(({ scene }) => scene.surface);
  const { x } = late[0];
  const mean = x.map((_, i) =>
    late.reduce((sum, { elevation }) => sum + elevation[i] / late.length, 0),
  );
  const isBehind = ([place, height]) => place > 0 && height > 0;
  const [first, , third] = crests(x, mean).filter(isBehind);
  const depths = mean.map((height) => -height);
  const [troughX, depth] = crests(x, depths).find(isBehind);
  return { wavelength: (third[0] - first[0]) / 2, trough: -depth, troughX };
}

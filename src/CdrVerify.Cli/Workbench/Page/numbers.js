/** Null is what the server sends for a number that is not finite. */
export function brief(value, digits = 4) {
  if (value === null) {
    return '∞';
  }
  const size = Math.abs(value), rounded = Number(value.toPrecision(digits));
  return (size !== 0 && (size < 1e-3 || size >= 1e5) ? rounded.toExponential().replace('+', '') : String(rounded)).replaceAll('-', '−');
}

/** The least and the greatest, moved apart where they differ only by round-off. */
export function extent(values) {
  const finite = values.filter(Number.isFinite);
  const low = finite.reduce((a, b) => Math.min(a, b), finite[0] ?? 0), high = finite.reduce((a, b) => Math.max(a, b), low);
  const margin = high - low > 1e-10 * Math.abs(high) ? 0 : Math.abs(high) / 10 || 1;
  return [low - margin, high + margin];
}

/** A round step that divides a range into at most about `count` parts. */
export function roundStep(low, high, count) {
  const rough = (high - low) / count, power = 10 ** Math.floor(Math.log10(rough));
  return power * ([1, 2, 5].find(factor => factor * power >= rough * 0.999) ?? 10);
}

export function ticks(low, high, step) {
  const first = Math.ceil(low / step - 1e-9);
  return Array.from({ length: Math.floor(high / step + 1e-9) - first + 1 }, (_, i) => (first + i) * step);
}

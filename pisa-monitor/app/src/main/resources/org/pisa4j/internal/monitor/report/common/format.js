// Numbers and labels for people to read. Exports keep every digit and do not come through here.

const MISSING = "–";

function rounded(value, digits = 4) {
  if (!Number.isFinite(value)) return value > 0 ? "∞" : value < 0 ? "-∞" : MISSING;
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-4 || size >= 1e9)) {
    return value.toExponential(digits - 1).replace(/\.?0*e\+?/, "e");
  }
  return String(size >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits)));
}

/** A formatter for a column: its digits line up, and tell apart the values from low to high. */
function columnFormat(low, high, significant = 4) {
  const size = Math.max(Math.abs(low), Math.abs(high));
  const span = Math.max(high - low, size * 1e-9);
  const decimals = significant - 1 - Math.floor(Math.log10(high > low ? Math.min(span, size) : size));
  if (size >= 1e9 || !(decimals <= 9)) {
    const extra = high > low ? Math.max(0, Math.ceil(Math.log10(size / span))) : 0;
    return (value) => rounded(value, significant + extra);
  }
  return (value) => {
    if (!Number.isFinite(value)) return rounded(value);
    const text = value.toFixed(Math.max(0, decimals));
    return Number(text) === 0 ? rounded(value, 2) : text;
  };
}

const whole = (count) => count.toLocaleString("en-US");

const counted = (count, one, many = one + "s") => `${whole(count)} ${count === 1 ? one : many}`;

const withUnit = ({ name, unit }) => (unit ? `${name} (${unit})` : name);

/**
 * A label without the control characters that an SVG file may not hold. A long one loses its middle,
 * since like names differ at their ends.
 */
function shortened(text, most = 40) {
  const letters = [...text.replace(/[\u0000-\u001f\ufffe\uffff]/g, " ")];
  const tail = Math.floor(most / 3);
  return (letters.length > most ? [...letters.slice(0, most - tail - 1), "…", ...letters.slice(-tail)] : letters).join("");
}

const finiteOrGap = (value) => (Number.isFinite(value) ? value : null);

/** Where a value lies in a range, from 0 to 1. */
const shareOf = (value, [low, high]) => (high > low ? (value - low) / (high - low) : 0);

/** The least and greatest of some numbers, skipping gaps; [0, 1] if there are none. */
function extent(values) {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    if (!Number.isFinite(value)) continue;
    if (value < low) low = value;
    if (value > high) high = value;
  }
  return low <= high ? [low, high] : [0, 1];
}

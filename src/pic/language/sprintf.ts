/** No number in a label needs more digits or padding. */
const widest = 60;

function exponential(value: number, digits: number): string {
  return value.toExponential(digits).replace(/e([-+])(\d)$/, "e$10$2");
}

/** As `%g` writes it. */
export function general(value: number, precision = 6): string {
  const digits = Math.max(precision, 1);
  const exponent = Number(value.toExponential(digits - 1).split("e")[1]);
  const text =
    exponent < -4 || exponent >= digits ? exponential(value, digits - 1) : value.toFixed(digits - 1 - exponent);
  return text.replace(/(\.\d*?)0*(e|$)/, "$1$2").replace(/\.(e|$)/, "$1");
}

/** C's formats for numbers. A conversion with no value left stays as it is. */
export function sprintf(format: string, values: readonly number[]): string {
  let used = 0;
  const conversion = /%%|%([-+ #0]{0,5})(\d{0,9})(?:\.(\d{0,9}))?l?([eEfgGdi])/g;
  return format.replace(conversion, (whole, flags: string, width: string, places: string | undefined, type: string) => {
    if (whole === "%%") return "%";
    if (used >= values.length) return whole;
    const value = values[used++];
    const size = Math.abs(value);
    const precision = places === undefined ? 6 : Math.min(Number(places), widest);
    let digits = general(size, precision);
    if (type === "f") digits = size.toFixed(precision);
    else if (type === "d" || type === "i") digits = Math.trunc(size).toFixed(0);
    else if (type === "e" || type === "E") digits = exponential(size, precision);
    if (type === "E" || type === "G") digits = digits.toUpperCase();
    const sign = value < 0 ? "-" : flags.includes("+") ? "+" : flags.includes(" ") ? " " : "";
    const length = Math.min(Number(width), widest);
    if (flags.includes("-")) return (sign + digits).padEnd(length);
    return flags.includes("0") ? sign + digits.padStart(length - sign.length, "0") : (sign + digits).padStart(length);
  });
}

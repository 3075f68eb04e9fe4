const romanDigits = "zwmdclxvi";

function roman(value: number): string {
  const digits = String(value).padStart(5, "0");
  let text = "";
  for (let place = 0; place < 5; place++) {
    const digit = Number(digits[place]);
    const [ten, five, one] = [romanDigits[2 * place - 2], romanDigits[2 * place - 1], romanDigits[2 * place]];
    if (digit === 9) text += one + ten;
    else if (digit === 4) text += one + five;
    else text += (digit >= 5 ? five : "") + one.repeat(digit % 5);
  }
  return text;
}

function alphabetic(value: number): string {
  let text = "";
  for (let rest = value; rest > 0; rest = Math.floor((rest - 1) / 26)) {
    text = String.fromCharCode(97 + ((rest - 1) % 26)) + text;
  }
  return text;
}

/** A number in a format of `af`: "i", "I", "a", "A", or as many digits as it is padded to. */
export function formatNumber(value: number, format: string): string {
  const size = Math.abs(value);
  const kind = format.toLowerCase();
  let text: string;
  if (kind === "i" && size > 0 && size < 40000) text = roman(size);
  else if (kind === "a" && size > 0) text = alphabetic(size);
  else text = String(size).padStart(format.length, "0");
  return (value < 0 ? "-" : "") + (kind === format ? text : text.toUpperCase());
}

// Line breaking in Chinese and Japanese, which are written without spaces.

/** Closing brackets, stops, iteration marks, the long-vowel mark and small kana. */
const closing =
  "、。，．・：；？！）］｝〕〉》」』】〙〗〛〞〟｠｡｣､･％々〻ゝゞヽヾ゛゜ー〜～゠ぁぃぅぇぉっゃゅょゎゕゖァィゥェォッャュョヮヵヶ" +
  "ｧｨｩｪｫｬｭｮｯｰﾞﾟ﹐﹑﹒﹔﹕﹖﹗﹚﹜﹞\u3099\u309a’”»…‥‼⁇⁈⁉℃),.:;?!]}%";

const opening = "（［｛〔〈《「『【〘〖〚〝｟｢﹙﹛﹝＄￥￡‘“«([{";

/**
 * Whether a line may break next to this character, and source lines join there with no space. Korean puts spaces
 * between words, so Hangul does not count.
 */
export function isEastAsian(code: number): boolean {
  if (code < 0x2e80) return false;
  return (
    code <= 0x312f || // radicals, punctuation, kana, bopomofo
    (code >= 0x3190 && code <= 0x31ff) || // kanbun, strokes, small katakana
    (code >= 0x3220 && code <= 0x325f) || // enclosed ideographs
    (code >= 0x3280 && code <= 0x4dbf) || // squared words, ideographs
    (code >= 0x4e00 && code <= 0x9fff) ||
    (code >= 0xf900 && code <= 0xfaff) ||
    (code >= 0xfe10 && code <= 0xfe1f) || // vertical forms
    (code >= 0xfe30 && code <= 0xfe6f) ||
    (code >= 0xff01 && code <= 0xff9f) || // fullwidth forms, halfwidth katakana
    (code >= 0xffe0 && code <= 0xffe6) ||
    (code >= 0x1aff0 && code <= 0x1b16f) || // historic kana
    (code >= 0x20000 && code <= 0x3fffd)
  );
}

export function mayNotStartLine(code: number): boolean {
  return (code >= 0x31f0 && code <= 0x31ff) || isAmong(code, closing);
}

export function mayNotEndLine(code: number): boolean {
  return isAmong(code, opening);
}

function isAmong(code: number, characters: string): boolean {
  return (code < 0x3400 || (code > 0xfe00 && code <= 0xffff)) && characters.includes(String.fromCharCode(code));
}

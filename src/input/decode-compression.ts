// The compressions that manual pages are shipped in.

export type Compression = "gzip" | "bzip2" | "xz" | "zstd";

/** What may follow the name of a page or an included file. */
export const packedEndings = [".gz", ".bz2", ".xz", ".zst"];

/** So many bytes tell. */
export const signatureLength = 10;

/** `start` has one character for each byte. */
export function compressionOf(start: string): Compression | undefined {
  if (start.startsWith("\x1f\x8b")) return "gzip";
  if (start.startsWith("\xfd7zXZ\0")) return "xz";
  // The second form is a frame to skip, with which pzstd starts.
  if (start.startsWith("(\xb5/\xfd") || start.startsWith("P*M\x18")) return "zstd";
  if (start.startsWith("BZh") && ["1AY&SY", "\x17rE8P\x90"].includes(start.slice(4, signatureLength))) return "bzip2";
  return undefined;
}

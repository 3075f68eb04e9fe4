import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { unpack } from "../../src/unpack/unpack.ts";
import { packed, text } from "./packed.ts";
import { Sandbox, tsroff } from "./sandbox.ts";

const words = (output: string) => output.trim().split(/\s+/).join(" ");
const bytes = (base64: string) => Buffer.from(base64, "base64");

describe.each([
  ["bzip2", ".bz2"],
  ["xz", ".xz"],
  ["zstd", ".zst"],
] as const)("%s", (format, ending) => {
  const file = bytes(packed[format].text);

  test("is known by its first bytes, and joined files are one", () => {
    const { status, stdout, stderr } = tsroff("", Buffer.concat([file, file]));
    expect([status, words(stdout), stderr]).toEqual([0, words(text + text), ""]);
  });

  test("is found by .so without its ending", () => {
    const box = new Sandbox({ "tree/man1/alias.1": ".so man8/real.8\n", [`tree/man8/real.8${ending}`]: file });
    expect(words(box.run("tree/man1/alias.1").stdout)).toBe(words(text));
  });

  test("a cut file is named as such", () => {
    const { status, stderr } = new Sandbox({ cut: file.subarray(0, -3) }).run("cut");
    expect([status, stderr]).toEqual([2, `tsroff: cut: is a truncated ${format} file\n`]);
  });

  test("the limit covers all of a document's files", () => {
    const box = new Sandbox({ part: bytes(packed[format].large), doc: "start\n.so part\n.so part\n.so part\nend\n" });
    expect(box.run("--limit unpacked=1000000 doc")).toMatchObject({
      status: 1,
      text: "start",
      stderr: expect.stringContaining(`${format} data unpacks to more than 1000000 bytes`),
    });
    expect(box.run("doc")).toMatchObject({ status: 0, text: "start end" });
  });

  test("a changed byte never gives other text", () => {
    const change = fc.property(
      fc.integer({ min: 10, max: file.length - 1 }),
      fc.integer({ min: 1, max: 255 }),
      (at, bits) => {
        const damaged = Buffer.from(file);
        damaged[at] ^= bits;
        const { chunks, failure } = unpack(format, damaged, 1e6);
        return failure !== undefined || String(Buffer.concat(chunks)) === text;
      },
    );
    fc.assert(change, { seed: 1, numRuns: 150 });
  });
});

test("empty zstd blocks under a wide window are charged for", () => {
  const frame = Buffer.concat([Buffer.from("28b52ffd0068", "hex"), Buffer.alloc(30_000), Buffer.of(1, 0, 0)]);
  expect(unpack("zstd", frame, 1e6).failure?.kind).toBe("too large");
});

test.each([["\n"], ["left by a mailer\n"], ["\0\0\0\0"]])("gzip passes over the trailing bytes %j", (rest) => {
  const input = Buffer.concat([gzipSync("one\n"), gzipSync("two\n"), Buffer.from(rest)]);
  expect(tsroff("", input)).toMatchObject({ status: 0, text: "one two", stderr: "" });
});

test.each([
  ["lzma", "]\0\0\x80\0"],
  ["lzip", "LZIP\x01"],
])("%s is named", (name, start) => {
  expect(tsroff("", Buffer.from(start, "latin1")).stderr).toContain(`is compressed with ${name}; unpack it`);
});

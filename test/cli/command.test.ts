import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { closeSync, existsSync, openSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { bin, manualPage, Sandbox, tsroff, windows } from "./sandbox.ts";

describe("formatting", () => {
  test("the files are one document, and - is standard input", () => {
    const box = new Sandbox({ a: ".ds x three\none", b: "\\*x\n" });
    expect(box.run("a - b", { input: "two\n" })).toMatchObject({ status: 0, text: "one two three", stderr: "" });
  });

  test("-i reads standard input after the files", () => {
    expect(new Sandbox({ a: "one\n" }).run("-i a", { input: "two\n" }).text).toBe("one two");
  });

  test("an empty file is no error", () => {
    expect(tsroff("")).toMatchObject({ status: 0, stdout: "", stderr: "" });
  });

  test("a pipe gets overstrikes, whatever the environment says of the terminal", () => {
    const env = { MANWIDTH: "40", NO_COLOR: "1", TERM: "dumb" };
    expect(tsroff("", manualPage("frob"), env).stdout).toBe(tsroff("--style overstrike", manualPage("frob")).stdout);
  });

  test("-r, -d, -n and SOURCE_DATE_EPOCH reach the document", () => {
    const source = "\\nx \\*y \\n% \\n[year]-\\n[mo]-\\n[dy]\n";
    expect(tsroff("-rx=2+3 -dy=why -n7", `.br\n${source}`).text).toBe("5 why 7 2023‐11‐14");
  });

  test("-o chooses pages and -z prints none", () => {
    expect(tsroff("-o2", "one\n.bp\ntwo\n.bp\nthree\n").text).toBe("two");
    expect(tsroff("-z", "one\n.tm said\n")).toMatchObject({ stdout: "", stderr: "said\n" });
  });

  test("-T latin1 writes Latin-1 bytes", () => {
    expect([...tsroff("-Tlatin1", "é\n").bytes.subarray(0, 2)]).toEqual([0xe9, 0x0a]);
  });

  test("man-db's arguments and input are understood", () => {
    const { stdout, stderr } = tsroff("-mandoc -wmac -rLL=117n -rLT=117n -Tutf8", `.lf 1 -\n${manualPage("frob")}`);
    expect(stdout.split("\n")[0]).toHaveLength(117);
    expect(stderr).toBe("");
  });

  test("--help and --version succeed", () => {
    expect(tsroff("--help")).toMatchObject({ status: 0, stdout: expect.stringContaining("Usage: tsroff") });
    expect(tsroff("--version").stdout).toMatch(/^tsroff \d+\.\d+\.\d+\n$/);
  });
});

describe("messages", () => {
  const source = "one \\*[nothing]\n.nosuchmacro\ntwo\n";

  test("an error is shown with its place, and the rest is still formatted", () => {
    const { status, text, stderr } = new Sandbox({ "a.tr": source }).run("a.tr");
    expect([status, text]).toEqual([0, "one two"]);
    expect(stderr).toMatch(/^a\.tr:2:\d+: error: .*nosuchmacro.* \[undefined-macro\]\n$/);
  });

  test("-w adds warnings, and -W and --ignore take diagnostics away", () => {
    expect(tsroff("-ww", source).stderr).toMatch(/\[undefined-string\]\n.*\[undefined-macro\]\n$/);
    expect(tsroff("-Wmac", source).stderr).toBe("");
    expect(tsroff("--ignore undefined-macro", source).stderr).toBe("");
  });

  test("a limit ends the run with status 1, and --limit raises it", () => {
    const deep = "before\n.de x\n.nr n +1\n.if \\\\nn<40 .x\n.nr m +1\n..\n.x\n";
    const failed = { status: 1, text: "before", stderr: expect.stringContaining("--limit depth") };
    expect(tsroff("--limit depth=20", deep)).toMatchObject(failed);
    expect(tsroff("--limit depth=200", deep).status).toBe(0);
  });

  test.each([
    ["--widht 3", "--widht"],
    ["missing.1", "missing.1: no such file"],
    ["folder", "folder: is a directory"],
    ["binary", "binary: is a binary file"],
    ["cut.gz", "cut.gz: is a truncated gzip file"],
    ["damaged.gz", "damaged.gz: is a damaged gzip file"],
    ["-M folder -mxyz", "-mxyz (xyz.tmac or tmac.xyz): no such file in folder"],
    ["\x1b[2J", "<U+001B>[2J"],
  ])("%j gets one line and status 2", (args, message) => {
    const packed = gzipSync(manualPage("frob"));
    const box = new Sandbox({
      "folder/a": "",
      binary: new Uint8Array(64),
      "cut.gz": packed.subarray(0, 40),
      "damaged.gz": Buffer.from(packed).fill(0xff, 10, 30),
    });
    const { status, stdout, stderr } = box.run(args);
    expect([status, stdout]).toEqual([2, ""]);
    expect(stderr).toMatch(/^tsroff: .*\n$/);
    expect(stderr).toContain(message);
  });

  test("the other files are formatted when one is missing", () => {
    expect(new Sandbox({ a: "one\n" }).run("missing a")).toMatchObject({ status: 2, text: "one" });
  });

  test("text in an undeclared encoding is printed, with a message and status 1", () => {
    const { status, text, stderr } = tsroff(
      "",
      Buffer.from(`word\n${"\xd0\xd2\xc9\xd7\xc5\xd4 ".repeat(5)}`, "latin1"),
    );
    expect([status, text.slice(0, 4)]).toEqual([1, "word"]);
    expect(stderr).toMatch(/^<standard input>:2:1: error: .*-K/);
  });

  test("a gzip bomb meets a limit", () => {
    const { status, stderr } = new Sandbox({ "bomb.gz": gzipSync(Buffer.alloc(40_000_000, "a\n")) }).run("bomb.gz");
    expect(status).toBe(1);
    expect(stderr).toMatch(/^bomb\.gz:1:1: error: .*--limit unpacked/);
  });

  test.skipIf(!existsSync("/dev/full"))("a full disk is reported", () => {
    const full = openSync("/dev/full", "w");
    const { status, stderr } = spawnSync(process.execPath, [bin], { input: "text\n", stdio: ["pipe", full, "pipe"] });
    closeSync(full);
    expect([status, String(stderr)]).toEqual([2, "tsroff: cannot write the output: no space left on device\n"]);
  });
});

describe("insertions", () => {
  const files = { letter: "Dear\n.rd Name\nhello.\n" };

  test("rd reads standard input up to a blank line, and -i reads the rest", () => {
    const box = new Sandbox(files);
    expect(box.run("-q letter", { input: "Ann\r\nLee,\r\n\r\nrest\r\n" })).toMatchObject({
      text: "Dear Ann Lee, hello.",
      stderr: "",
    });
    expect(box.run("-i letter", { input: "Ann,\n\nrest\n" }).text).toBe("Dear Ann, hello.  rest");
  });

  test("rd takes nothing from a document on standard input", () => {
    expect(tsroff("", files.letter).text).toBe("Dear hello.");
  });
});

describe("pipes", () => {
  const long = "Some words of text.\n.sp\n".repeat(40_000);

  test("the first page is written before the input ends", async () => {
    const child = spawn(process.execPath, [bin]);
    child.stdin.write(long.slice(0, 48_000));
    const [first] = await once(child.stdout, "data");
    child.stdin.end();
    await once(child, "close");
    expect(String(first)).toMatch(/^Some words of text\./);
  });

  test("a reader that leaves early ends the run quietly", async () => {
    const child = spawn(process.execPath, [bin, new Sandbox({ long }).path("long")]);
    let errors = "";
    child.stderr.on("data", (chunk) => {
      errors += chunk;
    });
    await once(child.stdout, "data");
    child.stdout.destroy();
    expect([(await once(child, "close"))[0], errors]).toEqual([0, ""]);
  });

  test.skipIf(windows)("nothing is lost when the pipes are non-blocking and the other ends are slow", () => {
    // Node makes a pipe non-blocking when it opens a stream on it.
    const box = new Sandbox({ long, "streams.cjs": "process.stdin; process.stdout;" });
    const pipeline = '(sleep 0.5; cat long) | "$0" -r ./streams.cjs "$1" | (sleep 1.5; cat)';
    const { stdout, stderr } = spawnSync("sh", ["-c", pipeline, process.execPath, bin], {
      cwd: box.folder,
      maxBuffer: 2 ** 27,
    });
    expect(String(stderr)).toBe("");
    expect(stdout.equals(box.run("long").bytes)).toBe(true);
  });
});

// util-linux's script gives the command a real terminal.
describe.skipIf(!String(spawnSync("script", ["--version"]).stdout).includes("util-linux"))("on a terminal", () => {
  function show(variables: string): string {
    const box = new Sandbox({ "frob.1": manualPage("frob", ".UR https://example.org/\nhome\n.UE\n") });
    const line = `stty cols 120; ${variables} '${process.execPath}' '${bin}' frob.1`;
    return String(spawnSync("script", ["-qec", line, "/dev/null"], { cwd: box.folder, env: box.env }).stdout);
  }

  test("a manual page takes the window's width, with ANSI emphasis and links", () => {
    const output = show("");
    expect(output.split("\r\n")[0]).toHaveLength(117);
    expect(output).toContain("\x1b[1mNAME");
    expect(output).toContain("\x1b]8;;https://example.org/");
  });

  test("NO_COLOR and MANWIDTH are respected", () => {
    const output = show("NO_COLOR=1 MANWIDTH=80");
    expect(output.split("\r\n")[0]).toHaveLength(78);
    expect([output.includes("\x1b"), output.includes("\b")]).toEqual([false, false]);
  });
});

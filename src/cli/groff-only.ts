// What a groff command line may ask for that tsroff does not do, and what it has in its place.

export const devicesInstead =
  "tsroff writes text for terminals, HTML and Markdown: use -T utf8, ascii, latin1, html or markdown";

export const groffDevices = /^(?:ps|pdf|dvi|lbp|lj4|cp1047|xhtml|X(?:75|100)(?:-12)?)$/;

const spooler = "tsroff does not print; pipe its output to lp or lpr";

export const groffOnly: Readonly<Record<string, string>> = {
  Z: `there is no intermediate output; ${devicesInstead}`,
  X: "there is no previewer; use --read in a terminal, or -T html",
  a: "for plain ASCII text use -T ascii --style plain",
  V: "there is no pipeline to show; tbl, eqn, pic, refer and soelim are built in",
  l: spooler,
  L: spooler,
  g: "grn is not built in; pipe the document through it first",
  G: "grap is not built in; pipe the document through it first, and tsroff draws the pictures",
  j: "chem is not built in; pipe the document through it first, and tsroff draws the pictures",
};

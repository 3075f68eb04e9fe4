// Tells roff documents from the other files of a repository.

/** A section of the manual, or a name for roff; then perhaps that of a template, and of a compression. */
const roffName = /\.(?:[1-9][a-z\d]*|0p|[nlt]|man|mdoc|m[sem]|tr|[gnt]?roff)(?:\.in)?(?:\.(?:gz|bz2|xz|zst))?$/i;

const controlLine = /^\s*(?:[.']+\s*\\["#]|\.[a-z]{2}\d|\.[ \t]*(?:[A-Za-z][A-Za-z\d]?|mso|de1)(?:\s(?![ \t]*[={])|$))/;
const structure = /^\.[ \t]*(?:TH|S[HS]|Dd|Dt|S[hs]|TL|NH|[PLT]P|pp|sh|H \d)(?:\s|$)/gm;
const opening = /^\.(?:TH +\S|Dd\s|TL\s)/;

/** Whether a file is worth opening. Papers often have no extension. */
export function mayBeRoff(name: string): boolean {
  return roffName.test(name) || !name.includes(".");
}

/** `head` is the start of the file's text. ChangeLog.1, a Perl test and Objective-C++ have the name only. */
export function isRoff(name: string, head: string): boolean {
  if (!roffName.test(name))
    return opening.test(
      head.split("\n", 200).find((line) => !/^(?:[.']\s*\\"|\.?\s*$|\.(?:ds|nr|so|RP|ND|DA)\b)/.test(line)) ?? "",
    );
  if (controlLine.test(head.slice(0, 1000))) return true;
  return !/\.t$/.test(name) && !head.startsWith("#!") && (head.match(structure)?.length ?? 0) >= 2;
}

export function isManualPage(head: string): boolean {
  return /^\.[ \t]*(?:TH +\S|Dd\s)/m.test(head);
}

export function includedNames(text: string): string[] {
  return [...text.matchAll(/^[.'][ \t]*(?:so|nx)[ \t]+([^\s\\]+)/gm)].map(([, name]) => name);
}

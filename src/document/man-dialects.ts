// Tells from the start of a manual page that it needs more than today's man or mdoc.

/** The macros of man/research.tmac. */
const researchMacros = /^(?:L|LR|RL|F|FR|RF|TF|CT|[12]C|HR|IM)$/;
/** Those of them that pages of other systems do not call by mistake. */
const researchCall = /^\.(L|LR|RL|FR?|RF|TF|CT|IM) +\S|^\.L *\n[^.]/gm;

export function isResearchMacro(name: string): boolean {
  return researchMacros.test(name);
}

/** Whether a page is from Research Unix or Plan 9, which then decides what its fonts and indents mean. */
export function isResearchPage(head: string): boolean {
  const called = new Set(Array.from(head.matchAll(researchCall), ([, name = "L"]) => name));
  return [...called].some((name) => !new RegExp(`[.'][ \\t]*(?:de1?|als)[ \\t]*${name}\\b`).test(head));
}

/** Whether a page uses Plan 9's font or root directory. groff prints such a page, a little wrong. */
export function hintsAtPlan9(head: string): boolean {
  return /\\fL|\\\*9\//.test(head);
}

/** In -me, `.th` takes no arguments and `.sh` takes a number first. */
export function isSixthEditionPage(head: string): boolean {
  return /^\.th +\S+ +\S/m.test(head) && /^\.sh +"?[A-Z]/m.test(head) && !/^\.de *[st]h\b/m.test(head);
}

const wrapping = /..\b(?<=[.'][ \t]*(?:rn|am1?|als[ \t]+[\w-]{1,40})[ \t]+..)/y;

/** Which of `.TH` and `.Dd` a page renames or extends. */
export function wrappedTitles(head: string): string[] {
  return ["TH", "Dd"].filter((name) => {
    // Searching for the name is many times faster than searching for the request.
    for (let at = head.indexOf(name); at >= 0; at = head.indexOf(name, at + 2)) {
      wrapping.lastIndex = at;
      if (wrapping.test(head)) return true;
    }
    return false;
  });
}

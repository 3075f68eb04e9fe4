/** Fits a screen of 80 by 24, with the prompt. */
export const help = `\
  tsroff -ms paper.tr | less       format a paper as groff would
  tsroff --read ls                 read a manual page or a file, in a pager
  tsroff --check .                 find faults, with file and line
Usage: tsroff [options] [file ...]     no file, or -, is standard input
  -man -mdoc -ms -me -mm -m NAME   macros (default: detected); -mde a language
  -T utf8|ascii|latin1|html|markdown   --fragment   HTML's body alone
  --read  fit the window, in one column    --no-pager    print it instead
  --style overstrike|ansi|plain            --width N     line length in columns
  --equations stacked|line                 --continuous  one long page
  --bibliography FILE  works to cite; may be repeated, and REFER names one too
  -M DIR, -I DIR  find macros, .so files   -K ENC, -D ENC  encoding, fallback
  -r NAME=N, -d NAME=S  register, string   -n N, -o LIST   first page, pages
  -w KIND, -W KIND, -E  show, hide faults  -z  no output   -C  AT&T syntax
  -i  standard input after the files       -q  no prompt or echo for .rd
  -U  allow commands and any file          --limit NAME=N  raise a limit
  --out-dir DIR  a file for each file      --jobs N        threads to use
  --outline      a page's parts as JSON    --help, --version; more: man tsroff
  --check        check files, directories  --ignore RULE   drop a rule
    --format text|json|github|sarif        --fail-on error|warning|style
    --fix, --diff  mend, or show how       --baseline FILE, --update-baseline
Status: 0 done; 1 check failed or document cut short; 2 bad usage or file.
`;

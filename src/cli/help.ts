/** Fits a screen of 80 by 24, with the prompt. */
export const help = `\
  tsroff -ms paper.tr | less       read a paper
  tsroff page.1.gz                 read a manual page; the macros are detected
  tsroff --check man/*.1           find faults, with file and line

Usage: tsroff [options] [file ...]     no file, or -, is standard input
  -man -mdoc -mandoc -ms -m NAME   the macro package; -mnone for none
  -M DIR, -I DIR         where to find macro packages, and .so files
  -T utf8|ascii|latin1   output characters       -K ENCODING  input encoding
  -r NAME=N, -d NAME=S   set a register, string  -n N  number of the first page
  -o LIST                only these pages        -z    print nothing
  -w KIND, -W KIND       show, hide warnings     -C    strict AT&T syntax
  -i  standard input after the files             -q    no prompt or echo for .rd
  -U  let the document run commands and use any file
  --style overstrike|ansi|plain    default: ansi on a terminal, else overstrike
  --width N              line length in columns  --continuous   one long page
  --limit NAME=N         raise a limit           --jobs N       threads to use
  --out-dir DIR          format each file to DIR/FILE.txt
  --outline              print a manual page's structure as JSON
  --check                check each file         --ignore RULE  drop a rule
    --format text|json|github|sarif              --fail-on error|warning|style
  --help, --version      more: man tsroff
Status: 0 done; 1 check failed or document cut short; 2 bad usage or file.
`;

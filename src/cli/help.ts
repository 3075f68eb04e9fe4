/** Fits a screen of 80 by 24, with the prompt. */
export const help = `\
  tsroff -ms paper.tr | less      format a paper as groff would
  tsroff --read ls                read a manual page or a file, in a pager
  tsroff --check .                find faults, with file and line
Usage: tsroff [options] [file ...]         With no file, reads standard input.
Input:  -man -mdoc -ms -me -mm -m NAME     the macro package (default: detected)
  -M DIR  look there for packages          -I DIR  look there for .so files
  -K ENC  the encoding                     -D ENC  the encoding, if not UTF-8
  -r NAME=N  set a register                -d NAME=TEXT  set a string
  --bibliography FILE  works to cite       -mde, -mfr ...  the language
  -i  read standard input after the files  -C  AT&T syntax   -q  no .rd prompt
  -U  allow commands and any file          --limit NAME=N  change a limit
Output: -T utf8|ascii|latin1|html|markdown --fragment  only the HTML body
  --read  fit the window, use a pager      --no-pager  with --read, just print
  --style overstrike|ansi|plain            --equations stacked|line
  --width N  line length in columns        --continuous  one long page
  -n N  number of the first page           -o LIST  only these pages   -z  none
  --out-dir DIR  one file for each input   --outline  a manual page as JSON
Faults: -w KIND, -W KIND  show, hide some  -E  hide all
  --check  check files and directories     --format text|json|github|sarif
  --fix  mend them   --diff  show a patch  --fail-on error|warning|style
  --ignore RULE  drop a rule               --baseline FILE, --update-baseline
Other:  --jobs N (threads), --help, --version. For more, see man tsroff.
Status: 0 done; 1 check failed or document incomplete; 2 bad usage or file.
`;

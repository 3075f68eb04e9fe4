// What the fuzzer writes. Each rule lists its alternatives; <rule> stands for one expansion of a rule,
// and <rule*> for a few. Names are few, so that definitions and uses meet.

const each = (text) => text.split(" ");
const calls = (names, args) => each(names).map((name) => `.${name} ${args}\n`);

const lexical = {
  name: each("a b c a b c xx yy % nl ln .l .k __proto__ constructor br TH PP \\*a \\na"),
  small: each("0 1 1 2 2 3 4 5 8 12 40 .5 1.5"),
  large: each("66 70 100 127 128 255 256 300 999 32768 99999 2147483647 2147483648 89478485 1e9"),
  unit: ["", "", "", ...each("n n v v i m u p c P z")],
  term: [
    ...Array(8).fill("<small><unit>"),
    "<large><unit>",
    "\\n[<name>]",
    "\\n+a",
    "\\w'<word>'",
    "(<number>)",
    "\\n(.<register>",
  ],
  register: each("$ c d f h i j k l n o p t u v w z"),
  number: [...Array(4).fill("<term>"), "+<term>", "-<term>", "|<term>", "<term><operator><term>"],
  operator: each("+ - * / % < > = & : <= >? <?"),
  font: each("R I B BI P CW 1 3 0 9 none"),
  character: each(
    "a x - . % ^ # ' \" é 日 😀 \\(em \\(bu \\(br \\(ul \\[a] \\[u0301] \\[u001B] \\- \\e \\& \\~ \\% \\N'<term>'",
  ),
  odd: [
    "\t",
    "\t",
    "\x01",
    "\x07",
    "\b",
    "\x1b[2J",
    "\x7f",
    "\x83",
    "\x9b",
    "\0",
    "\u00a0",
    "\u00ad",
    "\u0301",
    "\u200d",
    "\u202e",
    "\ud800",
    "\r",
    '"',
    "\\",
  ],
  plain: each(
    "a of the tide harbour. international well-known responsibility, (x) naïve 日本語、です。 👩‍👩‍👧 1.25 http://a/b",
  ),
  word: [...Array(6).fill("<plain>"), "<escape>", "<escape>", "<word><word>", "<character>", "<odd>"],
  text: ["<word>", "<word> <word>", "<word> <word> <text>", "<plain> <plain> <plain> <plain> <text>"],
  escape: [
    ...[..."&)|^0~ :%cpudr{}!eEta/,\n"].map((letter) => `\\${letter}`),
    ...[..."hhvvxlLsHSNB"].map((letter) => `\\${letter}'<number>'`),
    ...[..."wobZCAX"].map((letter) => `\\${letter}'<text>'`),
    ...[..."**nngkVYmO"].map((letter) => `\\${letter}[<name>]`),
    ...each("\\f[<font>] \\f[<font>] \\fB \\fI \\z<character> \\l'<number><character>' \\L'<number><character>' \\s-2"),
    ...each('\\\\$1 \\\\$2 \\\\$* \\\\$@ \\\\*[<name>] \\\\n+[<name>] \\?<word>\\? \\" \\#'),
    "\\*[<name> <text>]",
    "\\R'<name> <number>'",
    "\\D'l <number> <number>'",
    "\\D'p <number> <number> <number> <number>'",
    "\\X'tty: link <word>'",
    "\\[<character> <character>]",
  ],
  argument: ["<word>", "<word>", "<number>", '"<text>"', '""'],
  arguments: ["", "<argument>", "<argument>", "<argument> <arguments>"],
};

const roff = {
  condition: [...each("n t o e <number> <number> !<condition> '<word>'<word>' d<name> r<name> c<character> \\n+a<9")],
  rounds: [...Array(9).fill("\\n+z<<small>"), "<condition>"],
  stop: ["<number> ", "<number>R ", "<number>C ", "T "],
  request: [
    ...calls("br br br brp fi nf na nh ns rs os rt mk bp sp di di box ev ev nm mc fl", ""),
    ...calls("eo ec ecs ecr break continue return shift pm ptr nx ex troff nroff", ""),
    ...calls("sp sp ne sv rt vs pvs ls pl bp pn po ll ll lt in in ti ce rj ul cu", "<number>"),
    ...calls("ad hy hlm hym hys nn ps ss li vpt linetabs shift cp lf", "<number>"),
    ...calls("di di da box boxa ev evc em blm lsm rm rr mk chop unformat asciify hla so mso trf hpf nx", "<name>"),
    ...calls("rn als rnn aln", "<name> <name>"),
    ...calls("nr nr ch substring", "<name> <number> <number>"),
    ...calls("wh wh dt it itc", "<number> <name>"),
    ...calls("ds ds as length", "<name> <text>"),
    ...calls("tr fc hcode mc tc lc pc hc shc cc c2 ec rchar", "<character><character>"),
    ...calls("char char fchar", "<character> <text>"),
    ...calls("tm nop hw device sy rd", "<text>"),
    ...calls("ft uf bd", "<font> <small>"),
    ...calls("a b c xx yy a b c", "<arguments>"),
    ".nm <number> <number> <number> <number>\n",
    ".mc <character> <number>\n",
    ".ta <stop*>\n",
    ".tl '<text>'%'<word>'\n",
    ".af <name> <format>\n",
    ".cflags <small> <character>\n",
    ".class [a] <character>-<character>\n",
    ".fp <number> <font>\n",
    ".ftr <font> <font>\n",
  ],
  format: each("1 001 i I a A"),
  block: [
    ...each("de de de am").map((name) => `.${name} <name>\n<roff*>..\n`),
    ".ig\n<roff*>..\n",
    ".if <condition> <roff>",
    ".ie <condition> \\{\\\n<roff*>.\\}\n.el <roff>",
    ".nr z 0 1\n.while <rounds> \\{\\\n<roff*>.\\}\n",
    ".di <name>\n<roff*>.br\n.di\n",
    ".ev <name>\n<roff*>.ev\n",
    ".pl 9\n.de xx\n<roff*>..\n.wh <number> xx\n",
  ],
  line: ["<text>\n", "<text>\n", "<text>\n", "<text>\n", "\n", "  <text>\n", "<word>\t<word>\t<word>\n"],
  roff: ["<line>", "<line>", "<line>", "<request>", "<request>", "<request>", "<block>", "'sp\n", ".in+<small>\n"],
};

const tbl = {
  option: each(
    "box allbox doublebox center expand nospaces nokeep tab(:) delim($$) decimalpoint(,) linesize(<small>)",
  ).map((option) => `${option} `),
  modifier: ["", "", "", "", ...each("b i e x z t d u f(<font>) w(<number>) <small> <large> p-2 m(<name>)")],
  key: [...[..."lllrcnnas^_="].map((letter) => `${letter}<modifier> `), "| ", "|| "],
  layout: ["<key><key*>.\n", "<key><key*>\n<layout>", "<key*>,<layout>"],
  cell: ["<text>", "<word>", "<word>", "", "1.5", "_", "=", "\\_", "\\^", "\\R<character>", "T{\n<roff*>T}"],
  cells: ["<cell>", "<cell>\t<cell>", "<cell>\t<cells>"],
  row: [...Array(6).fill("<cells>\n"), "_\n", "=\n", ".T&\n<layout>", ".TH\n", "<request>"],
  table: [
    ".TS\n<layout><row*>.TE\n",
    ".TS\n<option*>;\n<layout><row*><row*>.TE\n",
    ".TS H\n<option*>;\n<layout><row>.TH\n<row*>.TE\n",
  ],
  tbl: ["<table>", "<table>", "<roff>"],
};

const eqn = {
  atom: [...each("x y 2 alpha pi inf sum int partial + - = <= ~ ^ ... a b"), '"<text>"', "<word>", "{ <formula> }"],
  formula: [
    ...Array(6).fill("<atom>"),
    "<formula> <formula>",
    ...each("sup sub over from to smallover").map((operator) => `<formula> ${operator} <atom>`),
    ...each("sqrt bold roman italic fat mark lineup vcenter").map((prefix) => `${prefix} <formula>`),
    ...each("size font fwd back up down gsize").map((prefix) => `${prefix} <term> <formula>`),
    ...each("dot hat bar under vec tilde").map((accent) => `<atom> ${accent}`),
    "left ( <formula> right ]",
    "left { <formula>",
    'left "" <formula> right |',
    "lpile { above <formula> above }",
    "sum from <atom> to <atom> <formula>",
    ...each("accent uaccent").map((operator) => `<atom> ${operator} <atom>`),
    "type <word> <formula>",
    "include <name>",
    "pile { <formula> above <formula> }",
    "matrix { lcol { <formula> above <formula> } ccol { <formula> } }",
    "define <name> '<formula> $1'",
    "a(<formula>,<formula>)",
    "delim $$",
  ],
  equation: [".EQ <arguments>\n<formula>\n<formula>\n.EN\n"],
  eqn: ["<equation>", "<equation>", "<word> $<formula>$ <word>\n", "<picture>", "<roff>"],
};

const pic = {
  primitive: each("box box circle ellipse arc line arrow arrow spline move"),
  variable: each("i j boxwid boxht linewid circlerad arcrad scale textht maxpswid arrowht fillval"),
  amount: [
    ...each("0 .05 .1 .3 .5 .5 1 1 2 3 -1 <small> <large> 1e300 <variable> rand()"),
    ...each("+ - * / % ^").map((operator) => `<amount> ${operator} <amount>`),
    ...each("sin sqrt log exp int").map((name) => `${name}(<amount>)`),
    "(<variable> = <amount>)",
    "<object><measure>",
  ],
  measure: each(".x .y .wid .ht .rad"),
  corner: ["", "", ...each(".n .s .e .w .ne .sw .c .start .end")],
  object: ["A", "B", "A.B", "Here", "last <primitive>", "2nd last <primitive>", "1st <primitive>", "last []"],
  position: [
    ...Array(3).fill("(<amount>, <amount>)"),
    "<object><corner>",
    "<object><corner>",
    "<position> + (<amount>, <amount>)",
    "(<position>, <position>)",
    "<amount> between <position> and <position>",
  ],
  string: ['"<word>"', '"<word> <word>"', '"<text>"', '"$<formula>$"', '""', '"*"', 'sprintf("%g %5.2f", <amount>)'],
  attribute: [
    ...Array(6).fill(" <string>"),
    ...each("ht wid rad up down left right chop fill thickness xslanted").map((name) => ` ${name} <amount>`),
    ...each("at from to to by").map((name) => ` ${name} <position>`),
    ...each("-> <- <-> then then cw same dashed dotted invis ljust rjust above below aligned").map(
      (name) => ` ${name}`,
    ),
    " with <corner> at <position>",
    " shaded <string>",
  ],
  statement: [
    ...Array(10).fill("<primitive><attribute*>\n"),
    "<string><attribute*>\n",
    "A: <primitive><attribute*>\n",
    "B: [ <statement*> ]<attribute*>\n",
    "{ <statement*> }\n",
    "<variable> = <amount>\n",
    "for i = <amount> to <amount> by <amount> do { <statement*> }\n",
    "if <amount> > <amount> then { <statement> } else { <statement> }\n",
    "define m { <statement> $1 }\n",
    "m(<statement>)\n",
    'copy thru { <primitive> at $1,$2 } until "end"\n<small> <small>\nend\n',
    'copy "<name>"\n',
    "sh { true }\n",
    "print <amount>\n",
    ...each("up down left right reset").map((word) => `${word}\n`),
    "<roff>",
  ],
  picture: [
    ...Array(4).fill(".PS\nbox\n<statement*><statement*><statement*>.PE\n"),
    ".PS <amount> <small>\narrow\n<statement*><statement*>.PF\n",
    ".G1\nlabel left <string>\n<small> <small>\n.G2\n",
  ],
  pic: ["<picture>", "<picture>", "<line>", "<ms>"],
};

const man = {
  manMacro: [
    ...calls("TH SH SS PP LP TQ IP B I SM SB BR RB BI IR EX EE SY YS OP UR UE MT ME MR DT UC AT", "<arguments>"),
    ...calls("TP TP HP RS RS RE PD", "<number>"),
    ...calls("TP RS RE", ""),
    ".IP <argument> <number>\n",
    ".mso www.tmac\n.URL <arguments>\n",
  ],
  man: ["<manMacro>", "<manMacro>", "<manMacro>", "<line>", "<line>", "<roff>", "<tbl>"],
};

const ms = {
  msMacro: [
    ...calls("TL AU AI AB AE RP ND DA SH NH LP PP PP QP XP IP RS RE QS QE B I BI R CW UL BX", "<arguments>"),
    ...calls("DS LD CD BD DE FS FE KS KF KE B1 B2 1C 2C XS XA XE PX TC OH EF TM MH SG P1 P2 XN CT SP BP", ""),
    ...calls("NH MC ID", "<number> <number>"),
    ...each("LL PO HM FM PI VS FL").map((name) => `.nr ${name} <number>\n`),
    ...[
      ["FS", "FE"],
      ["KS", "KE"],
      ["KF", "KE"],
      ["DS", "DE"],
      ["B1", "B2"],
    ].map(([open, close]) => `.${open}\n<ms*>.${close}\n`),
  ],
  ms: ["<msMacro>", "<msMacro>", "<msMacro>", "<line>", "<line>", "<roff>", "<tbl>", "<eqn>"],
};

const me = {
  meMacro: [
    ...calls("pp lp ip np bu uh r i b bi u bx q he fo eh of tp +c ++ EQ", "<arguments>"),
    ...calls("(l )l (q )q (b )b (z )z (c )c (f )f (d )d (x )x pd xp 1c 2c bc hl sk ep", ""),
    ...calls("sh sx 2c ba ll bl m1 m4 n2", "<number> <argument>"),
    ...each("hm tm bm fm pi ii si bi").map((name) => `.nr ${name} <number>\n`),
    ...[..."lqbzcfdx"].map((letter) => `.(${letter}\n<me*>.)${letter}\n`),
  ],
  me: ["<meMacro>", "<meMacro>", "<meMacro>", "<line>", "<line>", "<roff>", "<tbl>", "<eqn>"],
};

const mm = {
  mmMacro: [
    ...calls("TL AF AU AT TM OK MT ND WA IA LO LT FC SG AV NS HU HM APP LI LI B I BR PH PF EH PM", "<arguments>"),
    ...calls("FG TB EC EX SETR GETR GETHN IND INITI PIC ML DS DF", "<arguments>"),
    ...calls("P P nP LI LE LC DE FS FE RS RF RP AS AE NE WE IE B1 B2 BS BE SS SE", ""),
    ...calls("1C 2C NCOL MULN MULE COVER COVEND CS TC INDP OP PGNH VERBOFF", ""),
    ...calls("SP SK S SA MC VM FD BL VL BVL LB MULB MOVE PGFORM EPIC VERBON TC", "<number> <number>"),
    ...calls("H H H APPSK", "<number> <arguments>"),
    ...each("Pi Pt Ps Li Si Hb Hs Hc Hu Ej Cl De Df Fs Lsp Np Sectp P").map((name) => `.nr ${name} <number>\n`),
    "<word>\\*F\\*(Rf\n",
    ...each("FS:FE RS:RF DS:DE DF:DE B1:B2 AS:AE BS:BE NS:NE").map((pair) => `.${pair.replace(":", "\n<mm*>.")}\n`),
    ...each("AL BL VL").map((list) => `.${list}\n.LI <argument>\n<mm*>.LE\n`),
  ],
  mm: ["<mmMacro>", "<mmMacro>", "<mmMacro>", "<line>", "<line>", "<roff>", "<tbl>", "<eqn>"],
};

const refer = {
  keywords: ["tides", "spring tides", "coast 1985", "sand", "#neap", "[] sand", "<word>", "$LIST$", ""],
  field: [..."AAAQTJBEDPOLX"].map((name) => `%${name} <text>\n`).concat("%%T\n<roff>", "%\n", "<line>"),
  labelTerm: each("A A2 D.y A.n A.a A.r T.c T.u L @ %1 %a %I '<word>' (<label>) <<label>>"),
  label: ["<labelTerm>", "<labelTerm><label>", ...each("| & ~ ?A: * +3 -2").map((mark) => `<labelTerm>${mark}<label>`)],
  command: [
    ...each(
      "accumulate no-accumulate move-punctuation sort-adjacent-labels abbreviate-label-ranges annotate compatible",
    ),
    ...each("label short-label date-as-label").map((name) => `${name} "<label>"`),
    ...each("sort reverse abbreviate capitalize discard search-ignore").flatMap((name) => [
      `${name} A+D`,
      `${name} .T`,
    ]),
    ...each("bracket-label join-authors et-al search-truncate database bibliography include").map(
      (name) => `${name} <arguments>`,
    ),
  ].map((command) => `${command}\n`),
  citation: [
    ".[\n<keywords>\n.]\n",
    ".[\n<keywords>\n<field*>.]\n",
    ".[<word>\n<field><field*>.]<word>\n",
    ".[\n<keywords>\n",
    "<word>|reference(<keywords>)\n",
    "|reference_placement\n",
    ".R1\n<command*>.R2\n",
  ],
  refer: ["<citation>", "<citation>", "<line>", "<ms>"],
};

/** The works that generated citations find. */
export const bibliography = `%Q Harbour Office\n%T Spring tides\n%J Tide Notes\n%D 1979\n
%Q Coast Survey\n%T Neap tides\n%D 1985\n\n%Q Coast Survey\n%T Sand banks\n%X Shallow.\n%D 1985\n`;

const mdoc = {
  callable: each(
    "Ad An Ap Ar At Bx Cd Cm Dv Em Er Ev Fa Fl Fn Ft Fx Ic In Lb Li Lk Ms Mt Nm No Ns Nx Ox Pa Pf St Sx Sy Ta Tn Ux Va Vt Xr " +
      "Aq Bq Brq Dq Op Pq Ql Qq Sq Ao Ac Bo Bc Do Dc Eo Ec Fo Fc Oo Oc Po Pc So Sc Xo Xc",
  ),
  phrase: ["<callable> ", "<callable> ", "<argument> ", "<argument> ", ". ", "( ", ") ", "| ", "-ansiC "],
  listKind: each("tag tag bullet dash enum item hang ohang inset diag column column"),
  displayKind: each("literal filled ragged unfilled centered"),
  setting: ["-compact ", "-width <argument> ", "-width Ds ", "-offset <argument> ", "-offset indent ", "<argument> "],
  item: [".It <phrase*>\n<mdoc*>", ".It <word>\t<word> Ta <phrase*>\n"],
  mdocMacro: [
    ...Array(12).fill(".<callable> <phrase*>\n"),
    ...calls("Sh Ss Nd Pp It El Ed D1 Dl Fd Rs Re %A %T %D Bk Ek Ef Dd Dt Os", "<phrase*>"),
    ...[".Sh SYNOPSIS\n", ".Sh AUTHORS\n", ".Sm off\n", ".Sm on\n", ".Bf Sy\n", ".Rv -std <arguments>\n", ".Ex -std\n"],
    ...Array(4).fill(".Bl -<listKind> <setting*>\n<item*>.El\n"),
    ".Bd -<displayKind> <setting*>\n<mdoc*>.Ed\n",
  ],
  mdoc: ["<mdocMacro>", "<mdocMacro>", "<mdocMacro>", "<mdocMacro>", "<line>", "<line>", "<roff>"],
};

export const grammar = { ...lexical, ...roff, ...tbl, ...eqn, ...pic, ...man, ...ms, ...me, ...mm, ...refer, ...mdoc };

/** How a document of each kind begins. The kind is also the rule for its lines. */
export const openings = {
  roff: "",
  tbl: "",
  eqn: "",
  pic: ".LP\n",
  man: ".TH KNOB 1 2020-01-01\n.SH NAME\n",
  ms: ".LP\n",
  me: ".lp\n",
  mm: ".SA 1\n",
  refer: ".LP\n",
  mdoc: ".Dd January 1, 2020\n.Dt KNOB 1\n.Os\n.Sh NAME\n",
};

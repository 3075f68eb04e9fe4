// The languages that `-mde` and its kin name: their hyphenation, and the words that the packages for papers print.

/** The name in the string `locale`, and the words for the abstract, the references and the contents. */
const locales: ReadonlyMap<string, string> = new Map(
  Object.entries({
    cs: "czech|ABSTRAKT|Literatura|Obsah",
    da: "danish|RESUMÉ|Litteratur|Indhold",
    de: "german|Zusammenfassung|Literaturverzeichnis|Inhaltsverzeichnis",
    den: "german|Zusammenfassung|Literaturverzeichnis|Inhaltsverzeichnis",
    el: "greek|ΠΕΡΙΛΗΨΗ|Βιβλιογραφία|Περιεχόμενα",
    en: "english",
    es: "spanish|RESUMEN|Referencias|Índice",
    fi: "finnish|TIIVISTELMÄ|Lähteet|Sisällys",
    fr: "french|RÉSUMÉ|Bibliographie|Table des matières",
    hu: "hungarian|KIVONAT|Irodalom|Tartalomjegyzék",
    it: "italian|RIASSUNTO|Bibliografia|Indice",
    ja: "japanese",
    ko: "korean",
    nb: "norwegian|SAMMENDRAG|Referanser|Innhold",
    nl: "dutch|SAMENVATTING|Literatuur|Inhoud",
    pl: "polish|STRESZCZENIE|Literatura|Spis treści",
    pt: "portuguese|RESUMO|Referências|Sumário",
    ro: "romanian|REZUMAT|Bibliografie|Cuprins",
    ru: "russian|АННОТАЦИЯ|Литература|Содержание",
    sv: "swedish|ABSTRAKT|Referenser|Innehåll",
    tr: "turkish|ÖZET|Kaynakça|İçindekiler",
    uk: "ukrainian|АНОТАЦІЯ|Література|Зміст",
    zh: "chinese",
  }),
);

/** Each package's strings for those three words, the date and, with a number after it, each month. */
const stringNames: Readonly<Record<string, readonly (string | undefined)[]>> = {
  ms: ["ABSTRACT", "REFERENCES", "TOC", "DY", "MONTH"],
  mm: ["Abstract", "Rp", "Licon", "DT", "MO"],
  me: [undefined, undefined, undefined, "td"],
};

export function isLocale(name: string): boolean {
  return locales.has(name);
}

/** The roff that sets the language, and translates the strings of `paper`, the package in use. */
export function localeText(locale: string, paper: string | undefined, date: Date): string {
  const [name, ...words] = (locales.get(locale) as string).split("|");
  // In the East Asian languages, the words in Latin letters are English.
  if (words.length === 0) return `.do ds locale ${name}\n.do hla us\n`;
  const lines = [`ds locale ${name}`, `hla ${locale}`, "ss 12 0"];
  const strings = paper === undefined ? undefined : stringNames[paper];
  if (strings) {
    const say = (day: Date, options: Intl.DateTimeFormatOptions): string =>
      day.toLocaleDateString(locale.slice(0, 2), { timeZone: "UTC", ...options }).replace(/\s/g, " ");
    const month = (index: number): string => say(new Date(Date.UTC(2000, index)), { month: "long" });
    for (const [index, text] of [...words, say(date, { dateStyle: "long" })].entries()) {
      if (strings[index]) lines.push(`ds ${strings[index]} ${text}`);
    }
    for (let index = 0; strings[4] && index < 12; index++) lines.push(`ds ${strings[4]}${index + 1} ${month(index)}`);
    if (paper === "me") lines.push(`ds mo ${month(date.getUTCMonth())}`, `ds dw ${say(date, { weekday: "long" })}`);
  }
  return lines.map((line) => `.do ${line}\n`).join("");
}

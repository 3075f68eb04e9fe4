// The standard headings of a manual page, in the languages into which pages are commonly translated.

const nameHeadings = (
  "NAME AD BEZEICHNUNG IME İSİM JMENO JMÉNO MENO NAAM NAMA NAMN NAVN NAZIV NAZWA NÁZEV NEV NÉV NIMI NOM NOMBRE NOME " +
  "NOMO NOSAUKUMS NUME PAVADINIMAS TÊN ΌΝΟΜΑ ΟΝΟΜΑ ИМЕ ИМЯ НАЗВА НАЗВАНИЕ НАЗИВ НАИМЕНОВАНИЕ 名前 名字 名称 名稱 이름"
).split(" ");

/** Whether whatis takes the heading for that of the NAME section. */
export function isNameHeading(title: string): boolean {
  return !/^[a-z]/.test(title) && nameHeadings.includes(title.toUpperCase());
}

/** The same, but also in a form such as "Name:" or "NAMES". */
export function isLikeNameHeading(title: string): boolean {
  return isNameHeading(/^\p{L}*/u.exec(title.toUpperCase().replace(/^NAMES/, "NAME"))?.[0] ?? "");
}

export function isSynopsisHeading(title: string): boolean {
  return /^(?:S[IY]NOPS|SYNTAX|SINTASSI|USAGE$|ÜBERSICHT|SAMENVATTING|SKŁADNIA|YLEISKATSAUS|СИНТАКСИС|ОБЗОР|КОРОТКИЙ ОПИС|書式|概要|总览|總覽)/iu.test(
    title,
  );
}

export function isSeeAlsoHeading(title: string): boolean {
  return /^(?:SEE[ -]ALSO|SIEHE AUCH|VOIR AUSSI|V[ÉE]ASE TAMBI|VEDERE ANCHE|VE(?:JA|R) TAMB|ZIE OOK|SE OCKSÅ|SE OGSÅ|ZOBACZ TAK|KATSO MYÖS|CONSULTAȚI ȘI|СМ(?:\.|ОТРИТЕ) ТАКЖЕ|ДИВ\. ТАКОЖ|関連項目|参见|參見)/iu.test(
    title,
  );
}

export function isExamplesHeading(title: string): boolean {
  return /(?:^| )(?:E[XJ][AE]MPL|BEISPIEL|ESEMPI|EXEMPEL|EKSEMP|VOORBEELD|PRZYKŁAD|PŘÍKLAD|ESIMERK|ПРИМЕР|ПРИКЛАД)|^(?:用?例|[示范範]例)/iu.test(
    title,
  );
}

export function isOptionsHeading(title: string): boolean {
  return /\b(?:OP[CTZ][IÇJ]|FLAGS|SWITCHES)|ПАРАМЕТР|オプション|选项/iu.test(title);
}

/** The sections in which a line that starts with a dash is not the description of a flag. */
export function holdsNoFlags(title: string): boolean {
  return (
    isNameHeading(title) ||
    isSynopsisHeading(title) ||
    /^(?:EXAMPLE|RETURN|EXIT|ERRORS|DIAGNOSTICS|HISTORY|BUGS)/i.test(title)
  );
}

/** The names and the summary in the text of a NAME section. */
export function splitNameLine(text: string, nested = true): { names: string[]; summary: string } | undefined {
  const dash = /(?:^| )[-‐−]+(?: |$)|(?<![-‐−])[-‐−]+ (?=\S)| [-‐−]+(?=[^-\s])|[–—]+/g;
  const all = [...text.matchAll(dash)];
  const split = all.find(([found]) => /^ .* $|[–—]/.test(found)) ?? all[0];
  if (!split) return undefined;
  const names = text
    .slice(0, split.index)
    .split(",")
    .map((each) => each.trim())
    .filter(Boolean);
  const summary = text.slice(split.index + split[0].length).trim();
  // A page may put its own name before those that it describes: "topic(9) - one, two - summary".
  const [, topic] = (names.length === 1 && /^(\S+)\(\d\w*\)$/.exec(names[0])) || [];
  const inner = topic && nested ? splitNameLine(summary, false) : undefined;
  return topic ? { names: [topic, ...(inner?.names ?? [])], summary: inner?.summary ?? summary } : { names, summary };
}

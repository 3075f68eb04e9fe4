// Every rule's definition, by its name.
import type { Rule } from "../diagnostics/rules.ts";
import { rule as aborted } from "./aborted.ts";
import { rule as accentAsQuote } from "./accent-as-quote.ts";
import { rule as badArgument } from "./bad-argument.ts";
import { rule as badCitation } from "./bad-citation.ts";
import { rule as badComment } from "./bad-comment.ts";
import { rule as badEquation } from "./bad-equation.ts";
import { rule as badEscape } from "./bad-escape.ts";
import { rule as badExpression } from "./bad-expression.ts";
import { rule as badPicture } from "./bad-picture.ts";
import { rule as badTable } from "./bad-table.ts";
import { rule as bareHyphen } from "./bare-hyphen.ts";
import { rule as blankLine } from "./blank-line.ts";
import { rule as controlCharacter } from "./control-character.ts";
import { rule as curlyQuote } from "./curly-quote.ts";
import { rule as dashInOption } from "./dash-in-option.ts";
import type { Definition } from "./definition.ts";
import { rule as extraArgument } from "./extra-argument.ts";
import { rule as extraCell } from "./extra-cell.ts";
import { rule as hyphenatedUrl } from "./hyphenated-url.ts";
import { rule as itemOutsideList } from "./item-outside-list.ts";
import { rule as joinedWords } from "./joined-words.ts";
import { rule as limit } from "./limit.ts";
import { rule as longWord } from "./long-word.ts";
import { rule as lostBackslash } from "./lost-backslash.ts";
import { rule as lostQuotes } from "./lost-quotes.ts";
import { rule as markdown } from "./markdown.ts";
import { rule as missingFile } from "./missing-file.ts";
import { rule as missingName } from "./missing-name.ts";
import { rule as missingTitle } from "./missing-title.ts";
import { rule as needlessEscape } from "./needless-escape.ts";
import { rule as openFont } from "./open-font.ts";
import { rule as openNoFill } from "./open-no-fill.ts";
import { rule as preprocessorLine } from "./preprocessor-line.ts";
import { rule as refused } from "./refused.ts";
import { rule as requestAsText } from "./request-as-text.ts";
import { rule as strayDots } from "./stray-dots.ts";
import { rule as textAsRequest } from "./text-as-request.ts";
import { rule as unbalancedIndent } from "./unbalanced-indent.ts";
import { rule as unclosedBlock } from "./unclosed-block.ts";
import { rule as unclosedCondition } from "./unclosed-condition.ts";
import { rule as unclosedDefinition } from "./unclosed-definition.ts";
import { rule as unclosedDisplay } from "./unclosed-display.ts";
import { rule as unclosedDiversion } from "./unclosed-diversion.ts";
import { rule as unclosedEquation } from "./unclosed-equation.ts";
import { rule as unclosedFootnote } from "./unclosed-footnote.ts";
import { rule as unclosedKeep } from "./unclosed-keep.ts";
import { rule as unclosedList } from "./unclosed-list.ts";
import { rule as unclosedPicture } from "./unclosed-picture.ts";
import { rule as unclosedTable } from "./unclosed-table.ts";
import { rule as undefinedMacro } from "./undefined-macro.ts";
import { rule as undefinedRegister } from "./undefined-register.ts";
import { rule as undefinedString } from "./undefined-string.ts";
import { rule as unknownCharacter } from "./unknown-character.ts";
import { rule as unknownFont } from "./unknown-font.ts";
import { rule as unmatchedEnd } from "./unmatched-end.ts";
import { rule as unreadableFile } from "./unreadable-file.ts";
import { rule as usage } from "./usage.ts";
import { rule as wideTable } from "./wide-table.ts";

export const catalogue: Readonly<Record<Rule, Definition>> = {
  "undefined-macro": undefinedMacro,
  "text-as-request": textAsRequest,
  "request-as-text": requestAsText,
  "stray-dots": strayDots,
  "bad-comment": badComment,
  "bad-escape": badEscape,
  "unknown-character": unknownCharacter,
  "bad-expression": badExpression,
  "missing-file": missingFile,
  "unclosed-definition": unclosedDefinition,
  "unclosed-condition": unclosedCondition,
  "unclosed-diversion": unclosedDiversion,
  "unclosed-table": unclosedTable,
  "unclosed-equation": unclosedEquation,
  "unclosed-picture": unclosedPicture,
  "unclosed-list": unclosedList,
  "unclosed-display": unclosedDisplay,
  "unclosed-keep": unclosedKeep,
  "unclosed-footnote": unclosedFootnote,
  "unclosed-block": unclosedBlock,
  "extra-cell": extraCell,
  "extra-argument": extraArgument,
  "bad-table": badTable,
  "bad-equation": badEquation,
  "item-outside-list": itemOutsideList,
  "unreadable-file": unreadableFile,
  aborted,
  limit,
  refused,
  "undefined-string": undefinedString,
  "unbalanced-indent": unbalancedIndent,
  "unmatched-end": unmatchedEnd,
  "bad-argument": badArgument,
  "wide-table": wideTable,
  "missing-title": missingTitle,
  "missing-name": missingName,
  "control-character": controlCharacter,
  "undefined-register": undefinedRegister,
  "unknown-font": unknownFont,
  "long-word": longWord,
  "needless-escape": needlessEscape,
  usage,
  "bad-picture": badPicture,
  "bad-citation": badCitation,
  "joined-words": joinedWords,
  "lost-backslash": lostBackslash,
  "lost-quotes": lostQuotes,
  "open-font": openFont,
  "open-no-fill": openNoFill,
  "accent-as-quote": accentAsQuote,
  "curly-quote": curlyQuote,
  "dash-in-option": dashInOption,
  "bare-hyphen": bareHyphen,
  "hyphenated-url": hyphenatedUrl,
  markdown,
  "preprocessor-line": preprocessorLine,
  "blank-line": blankLine,
};

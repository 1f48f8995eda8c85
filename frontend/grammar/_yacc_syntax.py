"""Generated from yacc_syntax.l and yacc_syntax.y by `make bootstrap`. Do not edit."""

# fmt: off

from __future__ import annotations

from frontend.grammar._alternative import Alternative
from frontend.grammar._builder import Element
from frontend.grammar._declarations import Declared
from frontend.grammar._reading import Reading
from frontend.grammar._words import Word, label_of
from lexspec._packed import runs
from lexspec._scanner import Scanner
from lexspec.generator._driver import Dfa, Lalr, Match, Parse, Reader, Reduction

# Start conditions
INITIAL = 0
RULES = 1
IN_TAG = 2
AFTER_RULES = 3

# Kinds of token
SEPARATOR = "SEPARATOR"
EPILOGUE = "EPILOGUE"
HEAD = "HEAD"
NAME = "NAME"
LABEL = "LABEL"
CHARACTER = "CHARACTER"
STRING = "STRING"
TRANSLATABLE = "TRANSLATABLE"
NUMBER = "NUMBER"
CODE = "CODE"
PREDICATE = "PREDICATE"
PROLOGUE = "PROLOGUE"
TAG = "TAG"
TOKEN = "TOKEN"
PRECEDENCE = "PRECEDENCE"
NTERM = "NTERM"
TYPE = "TYPE"
START = "START"
EXPECT = "EXPECT"
DEFAULT_PREC = "DEFAULT_PREC"
CODE_BLOCK = "CODE_BLOCK"
DEFINE = "DEFINE"
SYMBOL_CODE = "SYMBOL_CODE"
INITIAL_ACTION = "INITIAL_ACTION"
PARAM = "PARAM"
GLR = "GLR"
SKELETON = "SKELETON"
UNION = "UNION"
SETTING = "SETTING"
HEADER = "HEADER"
FLAG = "FLAG"
MISTAKE = "MISTAKE"
INSERT = "INSERT"
DELETE = "DELETE"
PREC = "PREC"
EMPTY = "EMPTY"
DPREC = "DPREC"
MERGE = "MERGE"
UNKNOWN = "UNKNOWN"


class _Scan(Scanner):
    yyextra: Reading


# The scanner's actions


# "%%"
def _match_2(yy: _Scan, yytext: str) -> object:
    yy.BEGIN(RULES if yy.YY_START == INITIAL else AFTER_RULES)
    return SEPARATOR


# {ID}/{GAP}({BRACKETS}{GAP})?":"
def _match_4(yy: _Scan, yytext: str) -> object:
    return HEAD if yy.yyextra.is_name(yy.yylloc) else None


# {ID}
def _match_6(yy: _Scan, yytext: str) -> object:
    return NAME if yy.yyextra.is_name(yy.yylloc) else None


# "{"
def _match_13(yy: _Scan, yytext: str) -> object:
    return CODE if yy.yyextra.take_block(yy, "code") else None


# "%?"{SPACE}*"{"
def _match_14(yy: _Scan, yytext: str) -> object:
    return PREDICATE if yy.yyextra.take_block(yy, "predicate") else None


# "%{"
def _match_15(yy: _Scan, yytext: str) -> object:
    return PROLOGUE if yy.yyextra.take_block(yy, "prologue") else None


# "<"
def _match_17(yy: _Scan, yytext: str) -> object:
    yy.yyextra.tag_opening = yy.yylloc
    yy.yy_push_state(IN_TAG)
    return None


# "<"
def _match_18(yy: _Scan, yytext: str) -> object:
    yy.yy_push_state(IN_TAG)
    return None


# ">"
def _match_20(yy: _Scan, yytext: str) -> object:
    yy.yy_pop_state()
    if yy.YY_START != IN_TAG:
        yy.yyextra.take_tag(yy)
        return TAG
    return None


# <<EOF>>
def _match_21(yy: _Scan, yytext: str) -> object:
    yy.yyextra.never_closed(yy.yyextra.tag_opening)
    return None


# ","
def _match_51(yy: _Scan, yytext: str) -> object:
    yy.yyextra.builder.warn(yy.yylloc, "a stray , is ignored", "help: write ',' for the token")
    return None


# "/*"([^*]|"*"+[^*/])*"*"*
def _match_52(yy: _Scan, yytext: str) -> object:
    yy.yyextra.error(yy.yylloc, "this comment is never closed", "help: end it with */")
    return None


# '{IN_SINGLE}
def _match_53(yy: _Scan, yytext: str) -> object:
    hint = "help: a quote is written '\\'', and a backslash '\\\\'"
    yy.yyextra.error(yy.yylloc, "this character literal is never closed", hint)
    return None


# \"{IN_DOUBLE}
def _match_54(yy: _Scan, yytext: str) -> object:
    yy.yyextra.error(yy.yylloc, "this string is never closed", 'help: end it with " on the same line')
    return None


# "#".*
def _match_55(yy: _Scan, yytext: str) -> object:
    yy.yyextra.error(yy.yylloc, "unexpected #", "help: outside code, a comment is written /* ... */ or // ...")
    return None


# "["
def _match_56(yy: _Scan, yytext: str) -> object:
    hint = "help: brackets hold one name, as in expr[left]; for an optional part, write a rule"
    yy.yyextra.error(yy.yylloc, "unexpected [", hint)
    return None


# [()*+?]
def _match_57(yy: _Scan, yytext: str) -> object:
    yy.yyextra.error(yy.yylloc, f"unexpected {yytext}", f"help: write '{yytext}' for the token; yacc has no EBNF")
    return None


# "%}"|[0-9][A-Za-z0-9_]*|.
def _match_58(yy: _Scan, yytext: str) -> object:
    yy.yyextra.error(yy.yylloc, f"unexpected {yytext}")
    return None


# The grammar's actions. `_1` is `$1`, `__` is `$$`, and `yy.location(0)` is the last symbol's `@`.


# file : preamble
def _file_3(yy: Parse[Reading], _1: None) -> None:
    yy.yyextra.no_rules()


# epilogue : SEPARATOR
def _epilogue_2(yy: Parse[Reading], _1: str) -> None:
    yy.yyextra.builder.epilogue = yy.location(0)._replace(start=yy.location(0).end)


# epilogue : SEPARATOR EPILOGUE
def _epilogue_3(yy: Parse[Reading], _1: str, _2: str) -> None:
    yy.yyextra.builder.epilogue = yy.location(0)


# early_rule : HEAD error
def _early_rule_1(yy: Parse[Reading], _1: str, _2: str) -> None:
    yy.yyextra.rule_among_declarations(yy.location(1))
    yy.yyerrok()


# before_rules : PROLOGUE
def _before_rules_2(yy: Parse[Reading], _1: Word) -> None:
    yy.yyextra.declare.prologue(_1)


# before_rules : error
def _before_rules_4(yy: Parse[Reading], _1: str) -> None:
    yy.yyextra.not_a_declaration()
    yy.yyerrok()


# declaration : TOKEN tokens
def _declaration_1(yy: Parse[Reading], _1: str, _2: list[Declared]) -> None:
    yy.yyextra.declare.tokens(_2)


# declaration : PRECEDENCE rankeds
def _declaration_2(yy: Parse[Reading], _1: str, _2: list[Declared]) -> None:
    yy.yyextra.declare.precedence(yy.location(1), _2)


# declaration : NTERM nonterminals
def _declaration_3(yy: Parse[Reading], _1: str, _2: list[Declared]) -> None:
    yy.yyextra.declare.nonterminals(_2)


# declaration : TYPE typeds
def _declaration_4(yy: Parse[Reading], _1: str, _2: list[Declared]) -> None:
    yy.yyextra.declare.types(_2)


# declaration : START symbols
def _declaration_5(yy: Parse[Reading], _1: str, _2: list[Word]) -> None:
    yy.yyextra.declare.start(_2)


# declaration : EXPECT number
def _declaration_6(yy: Parse[Reading], _1: str, _2: Word) -> None:
    yy.yyextra.declare.expect(yy.location(1), _2, yy.extent(2))


# declaration : DEFAULT_PREC
def _declaration_7(yy: Parse[Reading], _1: str) -> None:
    yy.yyextra.declare.default_precedence(yy.location(0))


# declaration : CODE_BLOCK CODE
def _declaration_8(yy: Parse[Reading], _1: str, _2: Word) -> None:
    yy.yyextra.declare.code("", _2, yy.extent(2))


# declaration : CODE_BLOCK NAME CODE
def _declaration_9(yy: Parse[Reading], _1: str, _2: str, _3: Word) -> None:
    yy.yyextra.declare.code(_2, _3, yy.extent(3))


# declaration : DEFINE variable
def _declaration_10(yy: Parse[Reading], _1: str, _2: Word) -> None:
    yy.yyextra.declare.define(_2, None, yy.extent(2))


# declaration : DEFINE variable value
def _declaration_11(yy: Parse[Reading], _1: str, _2: Word, _3: Word) -> None:
    yy.yyextra.declare.define(_2, _3, yy.extent(3))


# declaration : SYMBOL_CODE CODE subjects
def _declaration_12(yy: Parse[Reading], _1: str, _2: Word, _3: list[Word]) -> None:
    yy.yyextra.declare.unrun_code(yy.location(2), _3, yy.extent(3))


# declaration : INITIAL_ACTION CODE
def _declaration_13(yy: Parse[Reading], _1: str, _2: Word) -> None:
    yy.yyextra.declare.unrun_code(yy.location(1), [], yy.extent(2))


# declaration : PARAM blocks
def _declaration_14(yy: Parse[Reading], _1: str, _2: None) -> None:
    yy.yyextra.declare.unrun_code(yy.location(1), [], yy.extent(2))


# declaration : GLR
def _declaration_15(yy: Parse[Reading], _1: str) -> None:
    yy.yyextra.declare.parser_kind(yy.location(0), None, yy.extent(1))


# declaration : SKELETON string
def _declaration_16(yy: Parse[Reading], _1: str, _2: Word) -> None:
    yy.yyextra.declare.parser_kind(yy.location(1), _2, yy.extent(2))


# declaration : MISTAKE string maybe_symbols fix
def _declaration_17(yy: Parse[Reading], _1: str, _2: Word, _3: list[Word], _4: tuple[list[Word], bool]) -> None:
    yy.yyextra.declare.mistake(_2, _3, *_4, yy.extent(4))


# declaration : about_output
def _declaration_18(yy: Parse[Reading], _1: None) -> None:
    yy.yyextra.declare.keep(yy.location(0))


# declaration : spoiled
def _declaration_19(yy: Parse[Reading], _1: None) -> None:
    yy.yyerrok()


# spoiled : TOKEN error
def _spoiled_1(yy: Parse[Reading], _1: str, _2: str) -> None:
    yy.yyextra.misused(yy.location(1), 'NAME "alias" OTHER')


# spoiled : PRECEDENCE error
def _spoiled_2(yy: Parse[Reading], _1: str, _2: str) -> None:
    yy.yyextra.misused(yy.location(1), "'+' MINUS")


# spoiled : NTERM error
def _spoiled_3(yy: Parse[Reading], _1: str, _2: str) -> None:
    yy.yyextra.misused(yy.location(1), "<type> name")


# spoiled : TYPE error
def _spoiled_4(yy: Parse[Reading], _1: str, _2: str) -> None:
    yy.yyextra.misused(yy.location(1), "<type> name")


# spoiled : START error
def _spoiled_5(yy: Parse[Reading], _1: str, _2: str) -> None:
    yy.yyextra.misused(yy.location(1), "name")


# spoiled : EXPECT error
def _spoiled_6(yy: Parse[Reading], _1: str, _2: str) -> None:
    yy.yyextra.misused(yy.location(1), "1")


# spoiled : DEFINE error
def _spoiled_7(yy: Parse[Reading], _1: str, _2: str) -> None:
    yy.yyextra.misused(yy.location(1), "lr.type ielr")


# spoiled : SYMBOL_CODE error
def _spoiled_8(yy: Parse[Reading], _1: str, _2: str) -> None:
    yy.yyextra.misused(yy.location(1), "{ ... } name")


# spoiled : CODE_BLOCK error
def _spoiled_9(yy: Parse[Reading], _1: str, _2: str) -> None:
    yy.yyextra.misused(yy.location(1), "{ ... }")


# spoiled : INITIAL_ACTION error
def _spoiled_10(yy: Parse[Reading], _1: str, _2: str) -> None:
    yy.yyextra.misused(yy.location(1), "{ ... }")


# spoiled : PARAM error
def _spoiled_11(yy: Parse[Reading], _1: str, _2: str) -> None:
    yy.yyextra.misused(yy.location(1), "{ ... }")


# spoiled : UNION error
def _spoiled_12(yy: Parse[Reading], _1: str, _2: str) -> None:
    yy.yyextra.misused(yy.location(1), "{ ... }")


# spoiled : SKELETON error
def _spoiled_13(yy: Parse[Reading], _1: str, _2: str) -> None:
    yy.yyextra.misused(yy.location(1), '"lalr1.cc"')


# spoiled : MISTAKE error
def _spoiled_14(yy: Parse[Reading], _1: str, _2: str) -> None:
    yy.yyextra.misused(yy.location(1), "\"missing )\" '(' id %insert ')'")


# spoiled : SETTING error
def _spoiled_15(yy: Parse[Reading], _1: str, _2: str) -> None:
    yy.yyextra.misused(yy.location(1), '"text"')


# spoiled : HEADER error
def _spoiled_16(yy: Parse[Reading], _1: str, _2: str) -> None:
    yy.yyextra.misused(yy.location(1), '"parser.h"')


# spoiled : DEFAULT_PREC error
def _spoiled_17(yy: Parse[Reading], _1: str, _2: str) -> None:
    yy.yyextra.misused(yy.location(1), "")


# spoiled : GLR error
def _spoiled_18(yy: Parse[Reading], _1: str, _2: str) -> None:
    yy.yyextra.misused(yy.location(1), "")


# spoiled : FLAG error
def _spoiled_19(yy: Parse[Reading], _1: str, _2: str) -> None:
    yy.yyextra.misused(yy.location(1), "")


# misplaced : in_rules
def _misplaced_1(yy: Parse[Reading], _1: None) -> None:
    yy.yyextra.builder.error(yy.location(0), f"{yy.location(0).text} belongs inside a rule")


# misplaced : UNKNOWN
def _misplaced_2(yy: Parse[Reading], _1: str) -> None:
    yy.yyextra.declare.unknown(yy.location(0))


# tokens : token
def _tokens_1(yy: Parse[Reading], _1: Declared) -> list[Declared]:
    return [_1]


# tokens : tokens token
def _tokens_2(yy: Parse[Reading], _1: list[Declared], _2: Declared) -> list[Declared]:
    _1.append(_2)
    return _1


# token : tag identifier maybe_number
def _token_1(yy: Parse[Reading], _1: Word | None, _2: Word, _3: Word | None) -> Declared:
    return Declared(_1, _2, _3)


# token : tag identifier maybe_number string
def _token_2(yy: Parse[Reading], _1: Word | None, _2: Word, _3: Word | None, _4: Word) -> Declared:
    return Declared(_1, _2, _3, _4)


# token : tag string
def _token_3(yy: Parse[Reading], _1: Word | None, _2: Word) -> Declared:
    return Declared(_1, _2)


# rankeds : ranked
def _rankeds_1(yy: Parse[Reading], _1: Declared) -> list[Declared]:
    return [_1]


# rankeds : rankeds ranked
def _rankeds_2(yy: Parse[Reading], _1: list[Declared], _2: Declared) -> list[Declared]:
    _1.append(_2)
    return _1


# ranked : tag identifier maybe_number
def _ranked_1(yy: Parse[Reading], _1: Word | None, _2: Word, _3: Word | None) -> Declared:
    return Declared(_1, _2, _3)


# ranked : tag string
def _ranked_2(yy: Parse[Reading], _1: Word | None, _2: Word) -> Declared:
    return Declared(_1, _2)


# nonterminals : tag name
def _nonterminals_1(yy: Parse[Reading], _1: Word | None, _2: Word) -> list[Declared]:
    return [Declared(_1, _2)]


# nonterminals : nonterminals tag name
def _nonterminals_2(yy: Parse[Reading], _1: list[Declared], _2: Word | None, _3: Word) -> list[Declared]:
    _1.append(Declared(_2, _3))
    return _1


# typeds : tag symbol
def _typeds_1(yy: Parse[Reading], _1: Word | None, _2: Word) -> list[Declared]:
    return [Declared(_1, _2)]


# typeds : typeds tag symbol
def _typeds_2(yy: Parse[Reading], _1: list[Declared], _2: Word | None, _3: Word) -> list[Declared]:
    _1.append(Declared(_2, _3))
    return _1


# subjects : symbol
def _subjects_1(yy: Parse[Reading], _1: Word) -> list[Word]:
    return [_1]


# subjects : TAG
def _subjects_2(yy: Parse[Reading], _1: Word) -> list[Word]:
    return []


# subjects : subjects symbol
def _subjects_3(yy: Parse[Reading], _1: list[Word], _2: Word) -> list[Word]:
    _1.append(_2)
    return _1


# fix : INSERT symbols
def _fix_1(yy: Parse[Reading], _1: str, _2: list[Word]) -> tuple[list[Word], bool]:
    return _2, False


# fix : INSERT symbols DELETE
def _fix_2(yy: Parse[Reading], _1: str, _2: list[Word], _3: str) -> tuple[list[Word], bool]:
    return _2, True


# fix : DELETE
def _fix_3(yy: Parse[Reading], _1: str) -> tuple[list[Word], bool]:
    return [], True


# fix : DELETE INSERT symbols
def _fix_4(yy: Parse[Reading], _1: str, _2: str, _3: list[Word]) -> tuple[list[Word], bool]:
    return _3, True


# symbols : symbol
def _symbols_1(yy: Parse[Reading], _1: Word) -> list[Word]:
    return [_1]


# symbols : symbols symbol
def _symbols_2(yy: Parse[Reading], _1: list[Word], _2: Word) -> list[Word]:
    _1.append(_2)
    return _1


# maybe_symbols : %empty
def _maybe_symbols_2(yy: Parse[Reading]) -> list[Word]:
    return []


# among_rules : PROLOGUE
def _among_rules_4(yy: Parse[Reading], _1: Word) -> None:
    yy.yyextra.prologue_among_rules(yy.location(0))


# among_rules : error
def _among_rules_5(yy: Parse[Reading], _1: str) -> None:
    yy.yyextra.not_a_rule()
    yy.yyerrok()


# rule : head ':' body
def _rule_1(yy: Parse[Reading], _1: Element, _2: str, _3: Alternative) -> Element:
    _3.finish(_1, yy.location(1))
    return _1


# rule : rule '|' body
def _rule_2(yy: Parse[Reading], _1: Element, _2: str, _3: Alternative) -> Element:
    _3.finish(_1, yy.location(1))
    return _1


# head : HEAD
def _head_1(yy: Parse[Reading], _1: str) -> Element:
    return Element(Word("name", _1, yy.location(0)))


# head : HEAD LABEL
def _head_2(yy: Parse[Reading], _1: str, _2: str) -> Element:
    return Element(Word("name", _1, yy.location(1)), label_of(_2))


# body : %empty
def _body_1(yy: Parse[Reading]) -> Alternative:
    return Alternative(yy.yyextra.builder)


# body : body symbol
def _body_2(yy: Parse[Reading], _1: Alternative, _2: Word) -> Alternative:
    _1.add(_2)
    return _1


# body : body symbol LABEL
def _body_3(yy: Parse[Reading], _1: Alternative, _2: Word, _3: str) -> Alternative:
    _1.add(_2, label=yy.location(0))
    return _1


# body : body block
def _body_4(yy: Parse[Reading], _1: Alternative, _2: Word) -> Alternative:
    _1.add(_2)
    return _1


# body : body block LABEL
def _body_5(yy: Parse[Reading], _1: Alternative, _2: Word, _3: str) -> Alternative:
    _1.add(_2, label=yy.location(0))
    return _1


# body : body TAG CODE
def _body_6(yy: Parse[Reading], _1: Alternative, _2: Word, _3: Word) -> Alternative:
    _1.add(_3, tag=_2)
    return _1


# body : body TAG CODE LABEL
def _body_7(yy: Parse[Reading], _1: Alternative, _2: Word, _3: Word, _4: str) -> Alternative:
    _1.add(_3, tag=_2, label=yy.location(0))
    return _1


# body : body EMPTY
def _body_8(yy: Parse[Reading], _1: Alternative, _2: str) -> Alternative:
    _1.mark(yy.location(0), Word("directive", _2, yy.location(0)))
    return _1


# body : body PREC symbol
def _body_9(yy: Parse[Reading], _1: Alternative, _2: str, _3: Word) -> Alternative:
    _1.mark(yy.location(1), _3)
    return _1


# body : body DPREC number
def _body_10(yy: Parse[Reading], _1: Alternative, _2: str, _3: Word) -> Alternative:
    _1.mark(yy.location(1), _3)
    return _1


# body : body EXPECT number
def _body_11(yy: Parse[Reading], _1: Alternative, _2: str, _3: Word) -> Alternative:
    _1.mark(yy.location(1), _3)
    return _1


# body : body MERGE TAG
def _body_12(yy: Parse[Reading], _1: Alternative, _2: str, _3: Word) -> Alternative:
    _1.mark(yy.location(1), _3)
    return _1


# body : body PREC
def _body_13(yy: Parse[Reading], _1: Alternative, _2: str) -> Alternative:
    _1.lacks_operand(yy.location(0), "a token")
    return _1


# body : body DPREC
def _body_14(yy: Parse[Reading], _1: Alternative, _2: str) -> Alternative:
    _1.lacks_operand(yy.location(0), "a number")
    return _1


# body : body EXPECT
def _body_15(yy: Parse[Reading], _1: Alternative, _2: str) -> Alternative:
    _1.lacks_operand(yy.location(0), "a number")
    return _1


# body : body MERGE
def _body_16(yy: Parse[Reading], _1: Alternative, _2: str) -> Alternative:
    _1.lacks_operand(yy.location(0), "a <function>")
    return _1


# body : body TAG
def _body_17(yy: Parse[Reading], _1: Alternative, _2: Word) -> Alternative:
    _1.stray(yy.location(0))
    return _1


# body : body LABEL
def _body_18(yy: Parse[Reading], _1: Alternative, _2: str) -> Alternative:
    _1.stray(yy.location(0))
    return _1


# body : body NUMBER
def _body_19(yy: Parse[Reading], _1: Alternative, _2: str) -> Alternative:
    _1.stray(yy.location(0))
    return _1


# body : body UNKNOWN
def _body_20(yy: Parse[Reading], _1: Alternative, _2: str) -> Alternative:
    yy.yyextra.declare.unknown(yy.location(0))
    return _1


# body : body '='
def _body_21(yy: Parse[Reading], _1: Alternative, _2: str) -> Alternative:
    yy.yyextra.equals_in_rule(yy.location(0))
    return _1


# name : NAME
def _name_1(yy: Parse[Reading], _1: str) -> Word:
    return Word("name", _1, yy.location(0))


# character : CHARACTER
def _character_1(yy: Parse[Reading], _1: str) -> Word:
    return Word("character", _1, yy.location(0))


# number : NUMBER
def _number_1(yy: Parse[Reading], _1: str) -> Word:
    return Word("number", _1, yy.location(0))


# string : STRING
def _string_1(yy: Parse[Reading], _1: str) -> Word:
    return Word("string", _1, yy.location(0))


# string : TRANSLATABLE
def _string_2(yy: Parse[Reading], _1: str) -> Word:
    return Word("string", _1[2:-1], yy.location(0)._replace(start=yy.location(0).start + 2, end=yy.location(0).end - 1))


# The tables

_MATCHES = (
    Match(),  # {SPACE}+|{COMMENT}|"//".*
    Match(),  # ^"#line ".*
    Match(_match_2),  # "%%"
    Match("EPILOGUE"),  # (.|\n)+
    Match(_match_4, head_state=5, tail_state=6),  # {ID}/{GAP}({BRACKETS}{GAP})?":"
    Match("NAME"),  # {ASCII_ID}
    Match(_match_6),  # {ID}
    Match("LABEL"),  # {BRACKETS}
    Match("CHARACTER"),  # '{IN_SINGLE}'
    Match("STRING"),  # \"{IN_DOUBLE}\"
    Match("TRANSLATABLE"),  # "_("\"{IN_DOUBLE}\"")"
    Match("NUMBER"),  # [0-9]+|0[xX][0-9A-Fa-f]+
    Match("yytext[0]"),  # [:|;=]
    Match(_match_13),  # "{"
    Match(_match_14),  # "%?"{SPACE}*"{"
    Match(_match_15),  # "%{"
    Match(head_length=1),  # "="/{SPACE}*"{"
    Match(_match_17),  # "<"
    Match(_match_18),  # "<"
    Match(),  # [^<>-]+|"-"|"->"
    Match(_match_20),  # ">"
    Match(_match_21),  # <<EOF>>
    Match("TOKEN"),  # "%"(token|term|0)
    Match("PRECEDENCE"),  # "%"(left|right|nonassoc|precedence|binary|[<>2])
    Match("NTERM"),  # "%nterm"
    Match("TYPE"),  # "%type"
    Match("START"),  # "%start"
    Match("EXPECT"),  # "%expect"({H}rr)?
    Match("DEFAULT_PREC"),  # "%"(no{H})?default{H}prec
    Match("CODE_BLOCK"),  # "%code"
    Match("DEFINE"),  # "%define"
    Match("SYMBOL_CODE"),  # "%"(destructor|printer)
    Match("INITIAL_ACTION"),  # "%initial"{H}action
    Match("PARAM"),  # "%"((lex|parse){H})?param
    Match("GLR"),  # "%"(glr|nondeterministic){H}parser
    Match("SKELETON"),  # "%skeleton"
    Match("UNION"),  # "%union"
    Match("SETTING"),  # "%"(language|require|output)
    Match("SETTING"),  # "%"(file|name){H}prefix
    Match("HEADER"),  # "%"(header|defines)
    Match("FLAG"),  # "%"(debug|locations|verbose|yacc)
    Match("FLAG"),  # "%"(error{H}verbose|no{H}lines|pure{H}parser)
    Match("FLAG"),  # "%"(fixed{H}output{H}files|token{H}table)
    Match("MISTAKE"),  # "%mistake"
    Match("INSERT"),  # "%insert"
    Match("DELETE"),  # "%delete"
    Match("PREC"),  # "%prec"|"%="
    Match("EMPTY"),  # "%empty"
    Match("DPREC"),  # "%dprec"
    Match("MERGE"),  # "%merge"
    Match("UNKNOWN"),  # "%"[A-Za-z]([A-Za-z0-9_-]|{WIDE})*
    Match(_match_51),  # ","
    Match(_match_52),  # "/*"([^*]|"*"+[^*/])*"*"*
    Match(_match_53),  # '{IN_SINGLE}
    Match(_match_54),  # \"{IN_DOUBLE}
    Match(_match_55),  # "#".*
    Match(_match_56),  # "["
    Match(_match_57),  # [()*+?]
    Match(_match_58),  # "%}"|[0-9][A-Za-z0-9_]*|.
)

_REDUCTIONS = (
    Reduction(0, 2),  # $accept : file $end
    Reduction(1, 4),  # file : preamble SEPARATOR rules epilogue
    Reduction(1, 3),  # file : preamble SEPARATOR epilogue
    Reduction(1, 1, _file_3),  # file : preamble
    Reduction(2, 0),  # epilogue : %empty
    Reduction(2, 1, _epilogue_2),  # epilogue : SEPARATOR
    Reduction(2, 2, _epilogue_3),  # epilogue : SEPARATOR EPILOGUE
    Reduction(3, 0),  # preamble : %empty
    Reduction(3, 1),  # preamble : declarations
    Reduction(3, 1),  # preamble : early_rule
    Reduction(3, 2),  # preamble : declarations early_rule
    Reduction(4, 2, _early_rule_1),  # early_rule : HEAD error
    Reduction(5, 1),  # declarations : before_rules
    Reduction(5, 2),  # declarations : declarations before_rules
    Reduction(6, 1),  # before_rules : declaration
    Reduction(6, 1, _before_rules_2),  # before_rules : PROLOGUE
    Reduction(6, 1),  # before_rules : ';'
    Reduction(6, 1, _before_rules_4),  # before_rules : error
    Reduction(7, 2, _declaration_1),  # declaration : TOKEN tokens
    Reduction(7, 2, _declaration_2),  # declaration : PRECEDENCE rankeds
    Reduction(7, 2, _declaration_3),  # declaration : NTERM nonterminals
    Reduction(7, 2, _declaration_4),  # declaration : TYPE typeds
    Reduction(7, 2, _declaration_5),  # declaration : START symbols
    Reduction(7, 2, _declaration_6),  # declaration : EXPECT number
    Reduction(7, 1, _declaration_7),  # declaration : DEFAULT_PREC
    Reduction(7, 2, _declaration_8),  # declaration : CODE_BLOCK CODE
    Reduction(7, 3, _declaration_9),  # declaration : CODE_BLOCK NAME CODE
    Reduction(7, 2, _declaration_10),  # declaration : DEFINE variable
    Reduction(7, 3, _declaration_11),  # declaration : DEFINE variable value
    Reduction(7, 3, _declaration_12),  # declaration : SYMBOL_CODE CODE subjects
    Reduction(7, 2, _declaration_13),  # declaration : INITIAL_ACTION CODE
    Reduction(7, 2, _declaration_14),  # declaration : PARAM blocks
    Reduction(7, 1, _declaration_15),  # declaration : GLR
    Reduction(7, 2, _declaration_16),  # declaration : SKELETON string
    Reduction(7, 4, _declaration_17),  # declaration : MISTAKE string maybe_symbols fix
    Reduction(7, 1, _declaration_18),  # declaration : about_output
    Reduction(7, 1, _declaration_19),  # declaration : spoiled
    Reduction(7, 1),  # declaration : misplaced
    Reduction(8, 2),  # about_output : UNION CODE
    Reduction(8, 3),  # about_output : UNION NAME CODE
    Reduction(8, 2),  # about_output : SETTING string
    Reduction(8, 3),  # about_output : SETTING '=' string
    Reduction(8, 1),  # about_output : HEADER
    Reduction(8, 2),  # about_output : HEADER string
    Reduction(8, 1),  # about_output : FLAG
    Reduction(9, 1),  # blocks : CODE
    Reduction(9, 2),  # blocks : blocks CODE
    Reduction(10, 2, _spoiled_1),  # spoiled : TOKEN error
    Reduction(10, 2, _spoiled_2),  # spoiled : PRECEDENCE error
    Reduction(10, 2, _spoiled_3),  # spoiled : NTERM error
    Reduction(10, 2, _spoiled_4),  # spoiled : TYPE error
    Reduction(10, 2, _spoiled_5),  # spoiled : START error
    Reduction(10, 2, _spoiled_6),  # spoiled : EXPECT error
    Reduction(10, 2, _spoiled_7),  # spoiled : DEFINE error
    Reduction(10, 2, _spoiled_8),  # spoiled : SYMBOL_CODE error
    Reduction(10, 2, _spoiled_9),  # spoiled : CODE_BLOCK error
    Reduction(10, 2, _spoiled_10),  # spoiled : INITIAL_ACTION error
    Reduction(10, 2, _spoiled_11),  # spoiled : PARAM error
    Reduction(10, 2, _spoiled_12),  # spoiled : UNION error
    Reduction(10, 2, _spoiled_13),  # spoiled : SKELETON error
    Reduction(10, 2, _spoiled_14),  # spoiled : MISTAKE error
    Reduction(10, 2, _spoiled_15),  # spoiled : SETTING error
    Reduction(10, 2, _spoiled_16),  # spoiled : HEADER error
    Reduction(10, 2, _spoiled_17),  # spoiled : DEFAULT_PREC error
    Reduction(10, 2, _spoiled_18),  # spoiled : GLR error
    Reduction(10, 2, _spoiled_19),  # spoiled : FLAG error
    Reduction(11, 1, _misplaced_1),  # misplaced : in_rules
    Reduction(11, 1, _misplaced_2),  # misplaced : UNKNOWN
    Reduction(11, 2),  # misplaced : misplaced argument
    Reduction(12, 1),  # in_rules : PREC
    Reduction(12, 1),  # in_rules : EMPTY
    Reduction(12, 1),  # in_rules : DPREC
    Reduction(12, 1),  # in_rules : MERGE
    Reduction(13, 1),  # argument : symbol
    Reduction(13, 1),  # argument : block
    Reduction(13, 1),  # argument : NUMBER
    Reduction(13, 1),  # argument : TAG
    Reduction(13, 1),  # argument : LABEL
    Reduction(13, 1),  # argument : INSERT
    Reduction(13, 1),  # argument : DELETE
    Reduction(13, 1),  # argument : '='
    Reduction(14, 1, _tokens_1),  # tokens : token
    Reduction(14, 2, _tokens_2),  # tokens : tokens token
    Reduction(15, 3, _token_1),  # token : tag identifier maybe_number
    Reduction(15, 4, _token_2),  # token : tag identifier maybe_number string
    Reduction(15, 2, _token_3),  # token : tag string
    Reduction(16, 1, _rankeds_1),  # rankeds : ranked
    Reduction(16, 2, _rankeds_2),  # rankeds : rankeds ranked
    Reduction(17, 3, _ranked_1),  # ranked : tag identifier maybe_number
    Reduction(17, 2, _ranked_2),  # ranked : tag string
    Reduction(18, 2, _nonterminals_1),  # nonterminals : tag name
    Reduction(18, 3, _nonterminals_2),  # nonterminals : nonterminals tag name
    Reduction(19, 2, _typeds_1),  # typeds : tag symbol
    Reduction(19, 3, _typeds_2),  # typeds : typeds tag symbol
    Reduction(20, 1, _subjects_1),  # subjects : symbol
    Reduction(20, 1, _subjects_2),  # subjects : TAG
    Reduction(20, 2, _subjects_3),  # subjects : subjects symbol
    Reduction(20, 2),  # subjects : subjects TAG
    Reduction(21, 2, _fix_1),  # fix : INSERT symbols
    Reduction(21, 3, _fix_2),  # fix : INSERT symbols DELETE
    Reduction(21, 1, _fix_3),  # fix : DELETE
    Reduction(21, 3, _fix_4),  # fix : DELETE INSERT symbols
    Reduction(22, 1, _symbols_1),  # symbols : symbol
    Reduction(22, 2, _symbols_2),  # symbols : symbols symbol
    Reduction(23, 1),  # maybe_symbols : symbols
    Reduction(23, 0, _maybe_symbols_2),  # maybe_symbols : %empty
    Reduction(24, 1),  # maybe_number : number
    Reduction(24, 0),  # maybe_number : %empty
    Reduction(25, 1),  # tag : TAG
    Reduction(25, 0),  # tag : %empty
    Reduction(26, 1),  # variable : name
    Reduction(26, 1),  # variable : string
    Reduction(27, 1),  # value : name
    Reduction(27, 1),  # value : string
    Reduction(27, 1),  # value : number
    Reduction(27, 1),  # value : CODE
    Reduction(28, 1),  # rules : among_rules
    Reduction(28, 2),  # rules : rules among_rules
    Reduction(29, 1),  # among_rules : rule
    Reduction(29, 1),  # among_rules : declaration
    Reduction(29, 1),  # among_rules : ';'
    Reduction(29, 1, _among_rules_4),  # among_rules : PROLOGUE
    Reduction(29, 1, _among_rules_5),  # among_rules : error
    Reduction(30, 3, _rule_1),  # rule : head ':' body
    Reduction(30, 3, _rule_2),  # rule : rule '|' body
    Reduction(30, 2),  # rule : rule ';'
    Reduction(31, 1, _head_1),  # head : HEAD
    Reduction(31, 2, _head_2),  # head : HEAD LABEL
    Reduction(32, 0, _body_1),  # body : %empty
    Reduction(32, 2, _body_2),  # body : body symbol
    Reduction(32, 3, _body_3),  # body : body symbol LABEL
    Reduction(32, 2, _body_4),  # body : body block
    Reduction(32, 3, _body_5),  # body : body block LABEL
    Reduction(32, 3, _body_6),  # body : body TAG CODE
    Reduction(32, 4, _body_7),  # body : body TAG CODE LABEL
    Reduction(32, 2, _body_8),  # body : body EMPTY
    Reduction(32, 3, _body_9),  # body : body PREC symbol
    Reduction(32, 3, _body_10),  # body : body DPREC number
    Reduction(32, 3, _body_11),  # body : body EXPECT number
    Reduction(32, 3, _body_12),  # body : body MERGE TAG
    Reduction(32, 2, _body_13),  # body : body PREC
    Reduction(32, 2, _body_14),  # body : body DPREC
    Reduction(32, 2, _body_15),  # body : body EXPECT
    Reduction(32, 2, _body_16),  # body : body MERGE
    Reduction(32, 2, _body_17),  # body : body TAG
    Reduction(32, 2, _body_18),  # body : body LABEL
    Reduction(32, 2, _body_19),  # body : body NUMBER
    Reduction(32, 2, _body_20),  # body : body UNKNOWN
    Reduction(32, 2, _body_21),  # body : body '='
    Reduction(33, 1),  # block : CODE
    Reduction(33, 1),  # block : PREDICATE
    Reduction(34, 1),  # symbol : name
    Reduction(34, 1),  # symbol : character
    Reduction(34, 1),  # symbol : string
    Reduction(35, 1),  # identifier : name
    Reduction(35, 1),  # identifier : character
    Reduction(36, 1, _name_1),  # name : NAME
    Reduction(37, 1, _character_1),  # character : CHARACTER
    Reduction(38, 1, _number_1),  # number : NUMBER
    Reduction(39, 1, _string_1),  # string : STRING
    Reduction(39, 1, _string_2),  # string : TRANSLATABLE
)

_DFA = Dfa(
    conditions=("INITIAL", "RULES", "IN_TAG", "AFTER_RULES"),
    starts=runs("1 2 1 2 3*2 4*2"),
    eof_rules=runs("-1*2 21 -1"),
    class_starts=runs(
        "0 9 10 11 14 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47 48 49 50 51 58 59 60 61 62 63 64 65 71 88 89 91 "
        "92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 "
        "121 122 123 124 125 126 128 133 134 160 161 5760 5761 8192 8203 8232 8234 8239 8240 8287 8288 12288 12289 "
        "65279 65280"
    ),
    class_ids=runs(
        "0 1 2 1 0 3 0 4 5 0 6 0 7 8 9 10 11 12 13 14 15 16 17 18 17 19 20 21 22 23 24 0 25 26 27 26 28 29 30 0 31 0 "
        "32 33 34 35 36 37 38 39 40 26 41 42 43 44 45 46 47 48 49 50 51 52 26 53 54 26 55 20 56 0 57 1 57 1 57 1 57 1 "
        "57 1 57 1 57 1 57 1 57 1 57"
    ),
    accepts=runs(
        "-1*7 58 0 54 55 58 53 57 51 5 58 11*2 12 17 12 56 5 13 6 55 19*2 18 20 3 4*2 9 -1 2 22 23 46 -1 50*20 15 8 "
        "-1*4 4 -1 52 0 58*2 -1 16 -1*5 55 19 4 -1*2 14 50*33 -1*6 52 11 -1*4 7 -1*3 55 -1 4 -1*7 50*40 -1*9 0 -1*7 55 "
        "-1*4 4 -1*14 4 -1 50 29 50*16 23 50*12 46 50*5 22 50 25 50*2 40 -1*11 10 55 -1*4 4 -1*4 4 -1 4 -1*7 4 -1*5 4 "
        "-1 4 -1*3 50*5 48 47 50*11 49 50*5 24 50 33 50*5 26 22 36 50 -1*9 1 -1*2 4 -1*2 4 -1*4 4*2 -1*4 4 -1*10 4 "
        "-1*4 4 -1*4 50 30 45 50*2 27 50*3 39 50 44 50*8 37 50*7 -1*7 4*2 -1*9 4 -1*24 4 -1*6 50*10 43 50*4 31 50*3 "
        "-1*11 4 -1*8 4 -1 4*3 -1*9 4 -1*23 4 -1*4 4*2 -1*4 4 50*9 41 50*3 35 50 -1*6 4 -1*4 4*2 -1 4*3 -1*2 4 -1 4 "
        "-1*5 4*2 -1*5 4 -1*3 4 -1*6 4 -1 4 -1 4 -1*5 4 -1*7 4 -1*7 4 -1*4 4 -1 4 -1*2 4 -1*3 4*3 -1*4 4 -1 4 -1 50*2 "
        "27 50*8 -1*2 4 -1*2 4 -1 4 -1*7 4*7 -1*4 4 -1*5 4*2 -1*2 4 -1 4 -1*4 4 -1*2 4 -1 4 -1 4 -1*3 4 -1*3 4 -1*6 "
        "4*2 -1 4 -1*7 4 -1*2 4 -1*2 4*2 -1 4 -1*4 4 -1*5 4*2 -1*6 4 -1*3 4 -1*3 50*4 34 50*4 -1*8 4 -1*9 4 -1 4 -1*2 "
        "4 -1 4*2 -1*3 4*2 -1*2 4 -1*2 4 -1*5 4 -1 4*2 -1*26 4 -1*20 4 -1 50*2 38 50*3 42 -1*2 4 -1*3 4 -1*6 4 -1*2 "
        "4*2 -1*2 4*2 -1 4 -1 4 -1*6 4*2 -1*2 4 -1*3 4*3 -1 4*3 -1*9 4 -1*2 4 -1*4 4 -1 4 -1*19 4 -1 4 -1*3 28 50*4 4 "
        "-1 4*2 -1*2 4*2 -1*4 4*2 -1 4*2 -1*7 4*2 -1*3 4 -1*6 4*3 -1*5 4 -1*7 4 -1*23 4 -1 50*3 -1*2 4*2 -1*6 4 -1*3 "
        "4*3 -1*9 4 -1*4 4 -1*2 4 -1*8 4 -1*4 4 50 32 50 -1 4 -1 4 -1 4*2 -1 4 -1*4 4 -1*5 4 -1*4 50*2 -1*6 4*4 -1*10 "
        "4 -1 50 -1*2 4*3 -1*9 50 -1*8 4 -1 4*2 -1"
    ),
    models=runs(
        "0*2 1 0*12 1 0*2 17 0*4 15 0 15 10 3 0*3 4 5 0*2 9 0*6 41*19 0*2 12 0*6 16 18*2 21 0 22 0 22 0*2 10 0 33 0*3 "
        "41*33 0*2 15 0 68 0 69 72 0*6 22 0 10 82*2 136*2 0 84*3 0 41*40 0 120 0*6 68 0*4 77 132 0 134 10 136*3 140 82 "
        "139*3 138 140*2 141*4 214 0 143 0*3 41*43 0*4 123 0*2 192 0*2 197 0 10 136 206*2 282 207 210 136 286 138 136 "
        "223 213 0 214*2 217 214 296 218 214 223 141 220*2 302*2 0 222 0 223*2 41*36 0*3 270 0*2 191 0*2 279 136 206 "
        "283 210 306 289 138 290*3 291 359 140 214 217 306 299 218 300*2 376 301 302*3 306 220 305 304 306*2 307*2 388 "
        "0 310 0 41*28 0*3 352 0 136 206 368 359 206 210 361*3 391 290 366 136 366 369*3 140 214 217 372*3 391 300 377 "
        "302 382*2 455 383 391 387 0 388*3 391 307 391*2 392 452 468*2 41*19 0*2 206 431*3 282 210 361 435 136 435 "
        "436*3 290 438 507*3 440 139 511 513 440 441*2 516 441*2 516 140 443 140*2 223 214 217 372 449 214 449 450*3 "
        "300 469*3 452 302 382 456 458*3 459 543 306 388 464*2 552 465 467 0 223 471 223*2 41*15 0 206 496 206 579 282 "
        "206 290 361 500 585 502 361 286 587 590 502 361 436 505 136 505 290 510 290 600 366 290 207 366 206 516 521 "
        "520 608 516 611 521 516 300 441 523*2 617*3 306 525 140 310 214 372 530 628 532 372 296 630 633 630*2 532 450 "
        "535 214 535 300 539 300 644 376 300 302 382 548 543 382 458 546 302 546 549 306 388 464 553 555 661 558*2 "
        "664*3 306 560 223 41*11 496 361 582 282 361 588 435 207 435 206 593*3 435 436 595 698 597 289 700 702 597 436 "
        "290 510 361 603 366 431 516 214 520 610 715 441 372 614 521 377 616 617 620 617 724 382 523 621 620 387 623*2 "
        "732*2 391 625 223 372*2 631 449 301 449 636 300 450 639 748 641 299 750 752 750*2 641 300 539 647 376 382 652 "
        "455 458 654 765 656 305 767 769 656 657*2 772*2 391 388 464 663 661 664 667 664 782 382 558 668 667 387 670*2 "
        "790*2 391 41*9 496 436 361 436 579 695 290 436 207 505 206 705*3 505 510 593 436 359 516 214 520 516 449 450 "
        "721 829 452 302 617 726 834 523 617 456 728 458 731 306 789 732 735 732 845 464 623 467 140 372 450 636 644 "
        "450*2 301 535 755 450 861 535 300 539 382 458*2 383 546 382 772 775 772 873 464 657 467 464 302 664 784 882*3 "
        "558 456 786 458 843*2 306 790 793 790 894 464 670 467 41*7 496 505 359 695 600 436 582 817 908 915 505 290 "
        "510 502 705 516 824 923 301 520 827 927 532 535 376 302 617*2 837*3 620 838 939 543 887 546 140 388 732 847 "
        "947 623*2 553 849 850 391 899 369 861 636 452 450 755 372 647 539 458 652 388 772 875 969 657 553 877 878 391 "
        "464 302 664*2 885 942*3 543 546 223 388 790 896 989*3 670 553 898 955*2 391 41*5 597 695 440 359 817 361 603 "
        "597 516 218 449 516 930 1016 641 932 1019 383 977 617 937 664 455*2 943 1028 656 985 522 307 732*2 950*3 735 "
        "951 1040 661 994 140 641 636 755 631 452 543 307 772*2 972 1054 661 306 1022 977*2 383 664 885 983 1031*3 656 "
        "557 307 790*2 992 670 1074 793 1043*3 661 223 41*3 695 817 588 440 611 535 516 304*2 937 782 546 617 546 1033 "
        "1099 465 1070 732 1038 623 1105 735 790 552*2 525 755 532 1051 1114 465 772 552 549 1060 885 983 1067 664 "
        "1102 1070*2 465 790 992 772 1079 560 41*3 817 502 616 614 937 1095 1142 786 621 390*2 1038 772 894 390 1060 "
        "885 983 1067 668 1127 992 873 1079 41*2 616 937 667 617 728 1038 873 1150 1170 898 1060 983 1067 786 1127 992 "
        "1159 1179*3 877 1079 41 837 1038 1169 1188 877 793 732 1060 1067 1127 775 1182 790 1079 41 728 775 732 950 "
        "1127 1182 1074 1105 849 1182 898 849 1182"
    ),
    changes=runs(
        "0*58 7 8*3 9 10 11 12 13*4 14 7 15 16 17 18*2 19*2 20 21 7 13 15*3 22 7*2 23 15*23 24 7 25 -1*5 26 -1*52 "
        "27*13 28 27*7 29 27 30 27*34 31*58 -1*14 32 -1*10 32*3 -1*3 32*24 -1*2 32 -1*19 33 -1*97 8*3 -1*54 9*2 -1 9 "
        "34 9*24 35 9*28 10*2 -1 10*55 -1*6 36 -1*9 37 -1 38 -1*2 38 39 38 40 41*3 -1*4 41 42 43 44 45 46 47 48 49 41 "
        "50 51 52 53 54 41 55 56 57 58 59 41 60 61 7 -1 12*2 -1 12*4 62 12*21 63 12*28 -1*116 0 64*3 0 65 0*7 15 -1 66 "
        "15*3 67 0*5 -1*3 68 0*2 15 -1*23 0*2 -1*11 69 -1*4 70 -1*58 18*3 -1*6 71*2 72 -1*3 71*22 72 71 -1*30 71 -1*25 "
        "71 -1*121 73*3 -1*51 74 -1*3 75*3 -1 76 -1*8 77 78 -1*9 77*3 -1*3 77*24 -1*2 77 -1*8 79 -1*120 25*2 -1 25*3 "
        "-1*6 25*3 -1*3 25*24 -1*45 80 -1*28 0 -1*7 0 -1 0 -1*57 81 -1*221 32 -1*2 32*3 -1*40 33 82 33 -1*11 83 -1*14 "
        "84 -1*87 9 -1 9 -1*24 9 -1*261 40*3 -1*51 85 -1*15 41 -1*2 41*3 -1*6 41*3 -1*3 41*24 -1*2 41 -1*40 86 -1*62 "
        "87 -1*48 88 -1*9 89 -1*54 90 -1*4 91 -1*4 92 -1*44 93 -1*59 94 -1*51 95 -1*65 96 -1*45 97 -1*3 98 -1*8 99 "
        "-1*48 100 -1*3 101 -1*49 102 -1*12 103 -1*4 104 -1*58 105 -1*38 106 -1*15 107 -1*2 108 -1*42 109 -1*3 110 "
        "-1*58 111 -1*8 112 -1*43 113 -1*8 114 -1*8 115 -1*47 116 -1*49 117 -1*53 118 -1*143 12 -1*4 12 -1*21 12 -1*29 "
        "64*3 -1 65 -1*9 66 -1*3 67 -1*8 68 -1*71 119 -1*25 120 -1*4 121 -1*101 68*3 -1 122 -1*8 123 124 -1*9 123*3 "
        "-1*3 123*24 -1*2 123 69*10 125 69*47 70*2 -1 70*12 -1 70*42 -1*16 71*3 -1*55 126*3 -1*6 126 -1*6 126*6 -1*236 "
        "127 -1*16 128*3 -1 129 -1*7 77 -1 130 77*3 -1*11 131 -1*37 132 -1*4 133 -1*46 134 -1*93 135 -1*75 136 82 -1 "
        "137 136*11 138 136*14 139 136*27 -1*10 140 -1*48 84 141 84 -1*9 142 143 144 142*3 -1*6 143*3 -1*3 143*24 -1*2 "
        "143 -1*102 145 -1*48 146 -1*55 147 -1*3 148 -1*4 149 -1*6 150 -1*56 151 -1*55 152 -1*59 153 -1*55 154 -1*53 "
        "155 -1*10 156 -1*52 157 -1*41 158 -1*65 159 -1*8 160 -1*52 161 -1*50 162 -1*15 163 -1*38 164 -1*71 165 -1*58 "
        "166 -1*51 155 -1*27 167 -1*17 167 -1*12 168 -1*49 169 -1*71 170 -1*55 171 -1*45 172 -1*3 173 -1*65 174 -1*56 "
        "175 -1*48 176 -1*55 177 -1*53 178 -1*73 179 -1*50 180 -1*62 181 -1*51 182 -1*65 183 -1*43 184 -1*63 185 -1*17 "
        "120*10 186 120*47 121*2 -1 121*55 -1*42 187 -1*16 188*3 -1 189 -1*7 123 -1 190 123*3 -1*11 191 -1*37 192 -1*4 "
        "193 -1*57 194 -1*140 195 -1*18 128*3 -1 129 -1*9 130 -1*14 131 -1*69 196 -1*25 197 -1*4 198 -1*100 132*10 199 "
        "132*47 133*2 -1 133*55 134*2 -1 134 200 134*24 201 134*28 -1*44 202 -1*14 136 0 203 -1*11 204 -1*14 136 -1*63 "
        "205 -1*31 206 -1*4 207 -1*43 139 141 208 -1*9 209 210 211 209*3 -1*6 210*3 -1*3 210*24 -1*2 210 140*10 212 "
        "140*4 213 140*42 214 141 -1 215 214*9 216 217 218 216*3 214*6 217*3 214*3 217*24 214*2 217 -1 0*3 -1*11 0 "
        "-1*43 219 220 219 -1*11 221 -1*12 222 -1*39 223 -1*79 224 -1*61 225 -1*72 226 -1*38 227 -1*7 228 -1*53 229 "
        "-1*71 230 -1*43 231 -1*71 232 -1*52 233 -1*48 234 -1*57 235 -1*57 236 -1*34 237 -1*17 237 -1*61 238 -1*72 239 "
        "-1*43 240 -1*59 241 -1*69 242 -1*20 243 -1*17 243 -1*58 244 -1*63 245 -1*69 246 -1*42 247 -1*6 248 -1*47 249 "
        "-1*2 250 -1*70 251 -1*55 252 -1*43 253 -1*16 254 -1*42 255 -1*67 256 -1*49 257 -1*72 258 -1*45 162 -1*60 259 "
        "-1*63 260 -1*52 261 -1*50 262 -1*57 263 -1*66 264 -1*45 265 -1*58 266 -1*67 267 -1*28 64 -1*82 268 -1*18 "
        "188*3 -1 189 -1*9 190 -1*14 191 -1*69 269 -1*25 270 -1*4 271 -1*43 191*3 -1 272 -1*9 273 -1*3 67 -1*38 192*10 "
        "274 192*47 193*2 -1 193*55 -1*102 275 -1*53 276 -1*17 197*10 277 197*47 198*2 -1 198*55 -1*15 75 -1*51 278 "
        "-1*50 134 -1 134 -1*24 134 -1*64 279 -1*57 205 -1*36 207 -1*86 280 -1*13 206*2 -1 281 206*6 282 206*4 283 "
        "206*42 -1*15 284 -1*78 285 -1*22 136 0 203 -1*11 204 -1*43 286 220 287 -1*11 288 -1*12 289 -1*39 290 -1*62 "
        "291 -1*52 292 -1*48 214 0 293 -1*9 214*2 294 214*3 -1*6 214*3 -1*3 214*24 -1*2 214 -1*36 295 -1*22 214 0 293 "
        "-1*11 294 -1*43 296 220 297 -1*11 298 -1*12 299 -1*39 300 -1*4 301 -1*43 219 220 219 -1*11 221 -1*12 222 "
        "-1*29 302 220 -1 303 302*11 304 302*12 305 302*29 -1*10 306 -1*48 222 307 222 -1*11 308 -1*42 223*10 309 "
        "223*4 310 223*42 -1*48 311 -1*105 266 -1*70 312 -1*50 313 -1*63 314 -1*55 315 -1*43 316 -1*77 317 -1*51 318 "
        "-1*43 319 -1*36 320 -1*17 320 -1*61 321 -1*68 322 -1*47 323 -1*61 324 -1*65 325 -1*60 326 -1*110 327 -1*61 "
        "328 -1*43 329 -1*53 330 -1*61 331 -1*61 332 -1*66 333 -1*44 334 -1*64 335 -1*65 336 -1*49 337 -1*50 163 -1*57 "
        "338 -1*71 339 -1*20 340 -1*17 340 -1*66 341 -1*53 342 -1*71 343 -1*109 344 -1*115 345 -1*58 346 -1*106 347 "
        "-1*65 348 -1*53 349 -1*17 270*10 350 270*47 271*2 -1 271*55 -1*42 351 -1*25 352 -1*4 353 -1*57 68 -1*78 354 "
        "-1*65 355 -1*28 128 -1*103 356 -1*94 357 -1*53 358 -1*36 359 -1*52 204 -1*57 206 -1*91 360 -1*14 286 220 287 "
        "-1*11 288 -1*12 289 -1*65 205 -1*31 361 -1*48 289 307 362 -1*11 363 -1*42 290*2 -1 364 290*6 365 290*4 366 "
        "290*42 -1 367 368 367 -1*11 140 -1*14 369 -1*42 33 -1*78 370 -1*36 301 -1*86 371 -1*14 296 220 297 -1*11 298 "
        "-1*12 299 -1*65 370 -1*31 372 -1*48 299 307 373 -1*11 374 -1*42 300*2 -1 375 300*6 376 300*4 377 300*42 -1*15 "
        "378 -1*43 302 0 379 -1*11 380 -1*12 302 -1*65 381 -1*31 382 -1*4 383 -1*43 305 307 384 -1*11 385 -1*42 306*10 "
        "386 306*4 387 306*42 388 307 -1 389 388*11 390 388*42 -1*10 391 -1*62 392 -1*52 393 -1*101 242 -1*45 394 "
        "-1*51 395 -1*57 396 -1*72 397 -1*135 398 -1*17 398 -1*76 399 -1*53 400 -1*24 401 -1*17 401 -1*58 402 -1*73 "
        "403 -1*41 404 -1*75 405 -1*39 406 -1*57 407 -1*65 408 -1*116 409 -1*53 410 -1*64 411 -1*62 412 -1*58 413 "
        "-1*115 414 -1*100 415 -1*58 416 -1*67 417 -1*59 418 -1*59 419 -1*78 420 -1*17 420 -1*133 421 -1*11 121 -1*90 "
        "422 -1*65 423 -1*28 188 -1*82 424 -1*17 352*10 425 352*47 353*2 -1 353*55 -1*3 133 -1*90 426 -1*21 356*2 -1*2 "
        "356*54 -1*42 427 -1*59 428 -1*14 368*2 429 -1*11 430 -1*14 431 -1*67 432 -1*17 361*2 -1 433 361*6 434 361*4 "
        "435 361*42 -1*36 205 -1*31 436 -1*83 437 -1*36 438 -1*52 439 -1*4 440 -1*52 212 -1*57 282 -1*4 282 -1*43 369 "
        "441 369 -1*9 442 443 444 442*3 -1*6 443*3 -1*3 443*24 -1*2 443 -1*44 445 -1*53 446 -1*17 372*2 -1 447 372*6 "
        "448 372*4 449 372*42 -1*36 370 -1*31 450 -1*83 451 -1*36 452 -1*52 294 -1*57 300 -1*83 381 -1*36 383 -1*86 "
        "453 -1*13 382*2 -1 454 382*6 455 382*4 456 382*42 -1*15 457 -1*78 381 -1*31 458 -1*62 459 -1*52 460 -1*48 388 "
        "0 461 -1*11 462 -1*78 463 -1*31 464 -1*4 465 -1*42 391*10 466 391*4 467 391*42 -1 468 469 468 -1*9 470 471 "
        "223 470*3 -1*6 471*3 -1*3 471*24 -1*2 471 -1*15 84 -1*92 472 -1*56 403 -1*100 473 -1*75 474 -1*18 475 -1*17 "
        "475 -1*74 476 -1*54 477 -1*60 478 -1*109 479 -1*111 418 -1*67 480 -1*54 481 -1*48 482 -1*53 227 -1*61 483 "
        "-1*66 484 -1*48 485 -1*115 486 -1*69 487 -1*41 488 -1*61 414 -1*66 489 -1*62 490 -1*43 266 -1*24 193 -1*90 "
        "491 -1*65 492 -1*28 191 -1*45 198 -1*59 82 -1*92 493 -1*53 358 -1*31 282 -1*48 431 441 494 -1*9 495 496 497 "
        "495*3 -1*6 496*3 -1*3 496*24 -1*2 496 -1*42 498 -1*51 499 -1*36 500 -1*52 501 -1*4 502 -1*42 436*2 -1 503 "
        "436*6 504 436*4 505 436*42 -1*44 506 -1*14 507 469 508 -1*9 509 510 511 509*3 -1*6 510*3 -1*3 510*24 -1*2 510 "
        "-1*15 512 -1*43 513*2 514 -1*11 515 -1*14 507 -1*27 516 441 -1 517 516*6 518 516*2 519 520 521 519*3 516*6 "
        "520*3 516*3 520*24 516*2 520 -1 140*3 -1*11 213 -1*43 522 523 522 -1*11 524 -1*12 525 -1*39 526 -1*87 527 "
        "-1*59 528 -1*51 529 -1*36 530 -1*52 531 -1*4 532 -1*42 450*2 -1 533 450*6 534 450*4 535 450*42 -1*44 536 "
        "-1*14 469*2 537 -1*9 538 539 540 538*3 -1*6 539*3 -1*3 539*24 -1*2 539 -1*40 541 -1*53 542 -1*36 543 -1*52 "
        "380 -1*57 382 -1*47 458*2 -1 544 458*6 545 458*4 546 458*42 -1 547 548 547 -1*11 306 -1*12 549 -1*44 219 "
        "-1*78 463 -1*36 465 -1*86 550 -1*13 464*2 -1 551 464*6 552 464*4 553 464*42 -1*15 554 -1*57 555 -1*52 556 "
        "-1*57 309 -1*57 376 -1*4 376 -1*43 223*3 -1*11 310 -1*43 557 558 557 -1*11 559 -1*12 560 -1*42 561 -1*17 561 "
        "-1*76 562 -1*43 563 -1*69 564 -1*45 565 -1*72 566 -1*55 567 -1*21 568 -1*17 568 -1*58 253 -1*69 569 -1*120 "
        "570 -1*42 242 -1*71 571 -1*53 572 -1*119 573 -1*53 574 -1*45 575 -1*28 271 -1*90 576 -1*63 577 -1*51 578 "
        "-1*22 206 140 281 -1*11 283 -1*43 579 523 580 -1*11 581 -1*12 582 -1*39 583 -1*52 82 -1*96 584 -1*14 585 548 "
        "586 -1*11 587 -1*12 588 -1*44 589 -1*43 590*2 591 -1*11 592 -1*14 593 -1*63 594 -1*36 595 -1*52 596 -1*4 597 "
        "-1*82 598 -1*27 365 -1*4 583 -1*78 599 -1*22 290 223 364 -1*11 366 -1*43 600 558 601 -1*11 602 -1*12 603 "
        "-1*39 365 -1*62 604 -1*57 605 -1*78 437 -1*31 606 -1*48 516 140 607 -1*9 516*2 608 516*3 -1*6 516*3 -1*3 "
        "516*24 -1*2 516 -1*36 609 -1*36 610 -1*43 516 140 607 -1*11 608 -1*43 611 523 612 -1*11 613 -1*12 614 -1*39 "
        "615 -1*4 616 -1*43 522 523 522 -1*11 524 -1*12 525 -1*29 617 523 -1 618 617*6 619 617*4 620 617*12 621 617*29 "
        "-1*10 622 -1*48 525 623 525 -1*11 624 -1*57 625 -1*84 626 -1*20 141 -1*96 627 -1*14 628 548 629 -1*11 630 "
        "-1*12 631 -1*44 632 -1*43 633*2 634 -1*9 635 636 637 635*3 -1*6 636*3 -1*3 636*24 -1*2 636 -1*36 638 -1*36 "
        "639 -1*52 640 -1*4 641 -1*82 642 -1*53 643 -1*22 300 223 375 -1*11 377 -1*43 644 558 645 -1*11 646 -1*12 647 "
        "-1*39 376 -1*89 648 -1*59 649 -1*14 548*2 650 -1*11 651 -1*12 652 -1*65 653 -1*36 654 -1*52 655 -1*4 656 "
        "-1*52 386 -1*57 455 -1*4 455 -1*43 549 657 549 -1*11 658 -1*82 659 -1*53 660 -1*36 661 -1*52 462 -1*57 464 "
        "-1*48 662 663 662 -1*11 391 -1*57 222 -1*43 557 558 557 -1*11 559 -1*12 560 -1*29 664 558 -1 665 664*6 666 "
        "664*4 667 664*12 668 664*29 -1*10 669 -1*48 560 670 560 -1*11 671 -1*88 672 -1*56 416 -1*60 673 -1*57 674 "
        "-1*46 675 -1*70 676 -1*43 677 -1*53 678 -1*74 266 -1*109 679 -1*48 680 -1*72 681 -1*99 682 -1*27 353 -1*59 "
        "368 -1*96 683 -1*14 579 523 580 -1*11 581 -1*12 582 -1*65 358 -1*31 684 -1*48 582 623 685 -1*11 686 -1*57 440 "
        "-1*82 687 -1*27 434 -1*4 684 -1*78 499 -1*31 434 -1*48 588 657 688 -1*11 689 -1*57 690 -1*57 691 -1*78 499 "
        "-1*31 692 -1*48 593 633 693 -1*9 694 695 696 694*3 -1*6 695*3 -1*3 695*24 -1*2 695 -1*44 697 -1*14 698 663 "
        "699 -1*11 700 -1*57 701 -1*43 702*2 703 -1*11 704 -1*14 705 -1*69 706 -1*59 707 -1*14 600 558 601 -1*11 602 "
        "-1*12 603 -1*65 437 -1*31 708 -1*48 603 670 709 -1*11 710 -1*52 290 -1*57 606 -1*62 711 -1*78 712 -1*31 713 "
        "-1*91 714 -1*14 715 368 716 -1*11 717 -1*14 441 -1*28 611 523 612 -1*11 613 -1*12 614 -1*65 712 -1*31 718 "
        "-1*48 614 623 719 -1*11 720 -1*57 721 -1*52 713 -1*4 722 -1*43 617 140 723 -1*11 724 -1*12 617 -1*65 725 "
        "-1*36 726 -1*52 727 -1*4 728 -1*43 621 623 729 -1*11 730 -1*57 731 -1*42 732 623 -1 733 732*6 734 732*4 735 "
        "732*42 -1*10 736 -1*48 737 513 737 -1*11 738 -1*14 468 -1*32 141 -1*92 739 -1*27 448 -1*4 740 -1*78 529 -1*31 "
        "448 -1*48 631 657 741 -1*11 742 -1*57 743 -1*57 744 -1*78 745 -1*22 372 306 447 -1*11 449 -1*43 628 548 629 "
        "-1*11 740 -1*12 631 -1*39 746 -1*91 747 -1*14 748 663 749 -1*11 750 -1*57 751 -1*43 752*2 753 -1*9 754 755 "
        "756 754*3 -1*6 755*3 -1*3 755*24 -1*2 755 -1*42 757 -1*59 758 -1*14 644 558 645 -1*11 646 -1*12 647 -1*65 451 "
        "-1*31 740 -1*48 647 670 759 -1*11 760 -1*47 220 -1*92 761 -1*53 542 -1*31 455 -1*48 652 657 762 -1*11 763 "
        "-1*86 764 -1*14 765 663 766 -1*11 767 -1*57 768 -1*43 769*2 770 -1*11 771 -1*12 765 -1*29 772 657 -1 773 "
        "772*6 774 772*4 775 772*42 -1*10 776 -1*89 777 -1*59 778 -1*14 663*2 779 -1*11 780 -1*52 466 -1*57 552 -1*4 "
        "552 -1*43 664 223 781 -1*11 782 -1*12 664 -1*65 783 -1*36 784 -1*52 785 -1*4 786 -1*43 668 670 787 -1*11 788 "
        "-1*57 789 -1*42 790 670 -1 791 790*6 792 790*4 793 790*42 -1*10 794 -1*95 795 -1*42 796 -1*122 797 -1*63 798 "
        "-1*59 799 -1*43 800 -1*63 801 -1*53 242 -1*57 802 -1*63 803 -1*55 804 -1*32 502 -1*78 358 -1*31 805 -1*89 806 "
        "-1*51 499 -1*31 807 -1*57 361 -1*57 692 -1*62 808 -1*78 809 -1*22 361 306 433 -1*11 435 -1*43 585 548 586 "
        "-1*11 684 -1*12 588 -1*39 810 -1*87 811 -1*27 504 -1*4 805 -1*78 594 -1*31 504 -1*62 812 -1*57 813 -1*78 594 "
        "-1*31 814 -1*48 705 752 815 -1*9 816 817 818 816*3 -1*6 817*3 -1*3 817*24 -1*2 817 -1*5 513 -1*92 819 -1*32 "
        "820 -1*78 437 -1*31 821 -1*57 204 -1*4 822 -1*86 823 -1*28 824 -1*82 825 -1*27 518 -1*4 826 -1*78 712 -1*36 "
        "722 -1*57 827 -1*78 712 -1*31 828 -1*48 829 513 830 -1*11 831 -1*14 469 -1*37 615 -1*83 725 -1*31 832 -1*91 "
        "833 -1*14 834 368 835 -1*11 836 -1*14 837 -1*42 838 -1*52 832 -1*4 839 -1*78 725 -1*31 840 -1*48 841 590 841 "
        "-1*11 842 -1*14 843 -1*28 732 140 844 -1*11 845 -1*78 846 -1*36 847 -1*52 848 -1*4 849 -1*57 850 -1*52 309 "
        "-1*57 851 -1*89 852 -1*30 532 -1*78 529 -1*31 853 -1*57 372 -1*57 746 -1*91 854 -1*28 855 -1*82 856 -1*27 534 "
        "-1*4 857 -1*78 638 -1*31 534 -1*62 858 -1*57 859 -1*78 860 -1*22 450 391 533 -1*11 535 -1*43 861 769 862 "
        "-1*11 863 -1*12 748 -1*39 864 -1*52 469 -1*92 865 -1*53 451 -1*31 857 -1*89 866 -1*51 542 -1*31 867 -1*87 868 "
        "-1*27 545 -1*4 867 -1*78 653 -1*31 545 -1*62 869 -1*57 870 -1*78 653 -1*31 871 -1*48 772 306 872 -1*11 873 "
        "-1*78 874 -1*36 875 -1*52 876 -1*4 877 -1*57 878 -1*47 307 -1*92 879 -1*53 660 -1*31 552 -1*83 783 -1*31 880 "
        "-1*91 881 -1*14 882 469 883 -1*9 884 885 886 884*3 -1*6 885*3 -1*3 885*24 -1*2 885 -1*15 887 -1*52 880 -1*4 "
        "888 -1*78 783 -1*31 889 -1*48 843 633 843 -1*9 890 891 892 890*3 -1*6 891*3 -1*3 891*24 -1*2 891 -1 790 223 "
        "893 -1*11 894 -1*78 895 -1*36 896 -1*52 897 -1*4 898 -1*57 899 -1*78 900 -1*66 901 -1*65 902 -1*55 903 -1*114 "
        "904 -1*51 905 -1*61 570 -1*45 906 -1*63 907 -1*30 597 -1*47 590 -1*67 908 -1*52 204 -1*4 909 -1*86 910 -1*28 "
        "911 -1*84 912 -1*25 436 -1*57 814 -1*62 913 -1*78 914 -1*22 436 391 503 -1*11 505 -1*43 915 769 916 -1*11 917 "
        "-1*12 698 -1*39 918 -1*89 919 -1*25 501 -1*4 920 -1*57 921 -1*52 583 -1*87 922 -1*18 923 82 924 -1*11 925 "
        "-1*14 141 -1*69 926 -1*30 616 -1*43 927 590 928 -1*11 929 -1*14 633 -1*42 930 -1*52 376 -1*4 931 -1*78 451 "
        "-1*31 826 -1*62 932 -1*82 933 -1*27 619 -1*4 934 -1*78 725 -1*36 839 -1*43 837 441 935 -1*9 936 937 938 936*3 "
        "-1*6 937*3 -1*3 937*24 -1*2 937 -1 939 590 940 -1*11 941 -1*14 942 -1*37 727 -1*62 943 -1*52 386 -1*57 944 "
        "-1*57 386 -1*83 846 -1*31 945 -1*91 946 -1*14 947 368 948 -1*11 949 -1*14 950 -1*42 951 -1*52 945 -1*4 952 "
        "-1*43 953 702 953 -1*11 954 -1*14 955 -1*42 956 -1*47 633 -1*67 957 -1*82 958 -1*27 294 -1*4 959 -1*84 960 "
        "-1*30 641 -1*52 450 -1*57 864 -1*91 961 -1*14 861 769 862 -1*11 863 -1*12 748 -1*65 638 -1*31 962 -1*62 963 "
        "-1*84 964 -1*20 548 -1*67 656 -1*84 965 -1*25 458 -1*57 871 -1*62 966 -1*78 874 -1*31 967 -1*91 968 -1*14 969 "
        "548 970 -1*11 971 -1*12 657 -1*44 972 -1*52 967 -1*4 973 -1*43 974 769 974 -1*11 975 -1*12 662 -1*71 976 "
        "-1*30 977 -1*82 978 -1*27 666 -1*4 979 -1*78 980 -1*22 664 223 781 -1*11 782 -1*43 558*2 665 -1*11 667 -1*12 "
        "668 -1*44 888 -1*43 942 633 981 -1*9 982 983 984 982*3 -1*6 983*3 -1*3 983*24 -1*2 983 -1*10 785 -1*62 985 "
        "-1*43 306*3 -1*11 387 -1*43 547 548 547 -1*11 306 -1*12 549 -1*39 986 -1*83 895 -1*31 987 -1*91 988 -1*14 989 "
        "469 990 -1*9 991 992 993 991*3 -1*6 992*3 -1*3 992*24 -1*2 992 -1*15 994 -1*52 987 -1*4 995 -1*43 955 752 955 "
        "-1*9 996 997 998 996*3 -1*6 997*3 -1*3 997*24 -1*2 997 -1*34 999 -1*72 1000 -1*116 1001 -1*47 1002 -1*57 1003 "
        "-1*80 368 -1*53 915 769 916 -1*11 1004 -1*12 698 -1*39 684 -1*87 1005 -1*27 439 -1*4 1006 -1*47 702 -1*62 204 "
        "-1*4 1007 -1*86 1008 -1*23 504 -1*4 917 -1*78 594 -1*31 1009 -1*62 1010 -1*47 513 -1*62 810 -1*57 596 -1*4 "
        "1011 -1*84 1012 -1*30 1013 -1*78 370 -1*31 516 -1*52 441 -1*62 448 -1*4 1014 -1*78 529 -1*31 1015 -1*48 1016 "
        "702 1017 -1*11 1018 -1*14 752 -1*37 826 -1*48 1019 82 1020 -1*11 1021 -1*14 1022 -1*69 1023 -1*30 728 -1*78 "
        "1024 -1*22 617 140 723 -1*11 724 -1*43 523*2 618 -1*11 620 -1*12 621 -1*39 1025 -1*57 455 -1*4 1026 -1*78 542 "
        "-1*31 934 -1*57 455 -1*4 1027 -1*43 1028 702 1029 -1*11 1030 -1*14 1031 -1*42 1032 -1*57 1033 -1*82 1034 "
        "-1*27 734 -1*4 1035 -1*78 846 -1*36 952 -1*43 950 441 1036 -1*9 1037 1038 1039 1037*3 -1*6 1038*3 -1*3 "
        "1038*24 -1*2 1038 -1 1040 702 1041 -1*11 1042 -1*14 1043 -1*37 848 -1*57 466 -1*57 1044 -1*57 466 -1*57 292 "
        "-1*57 640 -1*4 1045 -1*84 1046 -1*25 740 -1*52 752 -1*92 1047 -1*32 1048 -1*52 294 -1*4 1049 -1*47 469 -1*57 "
        "769 -1*62 380 -1*4 1050 -1*57 1051 -1*82 1052 -1*27 774 -1*4 1053 -1*78 874 -1*36 973 -1*43 1054 769 1055 "
        "-1*11 1056 -1*12 663 -1*39 876 -1*57 466 -1*57 1057 -1*52 663 -1*53 1022 141 1058 -1*9 1059 1060 1061 1059*3 "
        "-1*6 1060*3 -1*3 1060*24 -1*2 1060 -1*42 1062 -1*30 786 -1*86 1063 -1*49 1064 -1*22 382 306 454 -1*11 456 "
        "-1*43 548*2 650 -1*11 455 -1*12 652 -1*39 979 -1*48 1031 752 1065 -1*9 1066 1067 1068 1066*3 -1*6 1067*3 -1*3 "
        "1067*24 -1*2 1067 -1*15 1069 -1*57 1070 -1*82 1071 -1*27 792 -1*4 1072 -1*78 1073 -1*22 790 223 893 -1*11 894 "
        "-1*43 1074 558 1075 -1*11 1076 -1*12 670 -1*44 995 -1*43 1043 752 1077 -1*9 1078 1079 1080 1078*3 -1*6 1079*3 "
        "-1*3 1079*24 -1*2 1079 -1*10 897 -1*48 391*3 -1*11 467 -1*43 974 769 974 -1*11 975 -1*12 662 -1*39 1081 "
        "-1*141 570 -1*34 1082 -1*17 1082 -1*71 1083 -1*61 1084 -1*18 1009 -1*89 1085 -1*25 708 -1*57 805 -1*87 1086 "
        "-1*32 1087 -1*52 439 -1*4 1088 -1*52 918 -1*52 441 -1*62 516 -1*57 1015 -1*62 1089 -1*52 534 -1*4 1090 -1*78 "
        "638 -1*31 1091 -1*62 1092 -1*78 381 -1*31 617 -1*62 1093 -1*47 523 -1*96 1094 -1*28 1095 -1*52 934 -1*57 979 "
        "-1*57 545 -1*4 1096 -1*78 653 -1*31 1097 -1*57 545 -1*4 1098 -1*52 292 -1*48 1099 82 1100 -1*11 1101 -1*14 "
        "1102 -1*69 1103 -1*30 849 -1*78 1104 -1*22 732 140 844 -1*11 845 -1*43 1105 523 1106 -1*11 1107 -1*12 623 "
        "-1*39 1108 -1*57 552 -1*4 1109 -1*78 660 -1*31 1035 -1*57 552 -1*4 1110 -1*57 1111 -1*52 962 -1*52 633 -1*94 "
        "1112 -1*25 531 -1*4 1113 -1*52 857 -1*57 867 -1*48 1114 220 1115 -1*11 1116 -1*12 307 -1*71 1117 -1*30 877 "
        "-1*52 552 -1*4 1118 -1*78 660 -1*31 1053 -1*62 1119 -1*78 1120 -1*22 302 0 379 -1*11 380 -1*43 220*2 303 "
        "-1*11 304 -1*12 305 -1*39 664 -1*52 558 -1*92 1121 -1*61 1122 -1*49 1123 -1*22 458 391 544 -1*11 546 -1*43 "
        "769*2 770 -1*11 870 -1*12 765 -1*39 1124 -1*57 393 -1*48 1102 141 1125 -1*9 1126 1127 1128 1126*3 -1*6 1127*3 "
        "-1*3 1127*24 -1*2 1127 -1*42 1129 -1*30 898 -1*86 1130 -1*14 1074 558 1075 -1*11 1076 -1*12 670 -1*65 895 "
        "-1*31 1131 -1*83 1132 -1*22 464 391 551 -1*11 553 -1*43 1054 769 1055 -1*11 1118 -1*12 663 -1*39 1072 -1*62 "
        "1133 -1*79 1134 -1*64 1135 -1*63 1136 -1*12 590 -1*94 1137 -1*25 501 -1*4 1138 -1*52 821 -1*57 713 -1*4 1139 "
        "-1*52 1091 -1*62 1140 -1*52 617 -1*57 664 -1*87 1141 -1*18 1142 513 1143 -1*11 1144 -1*14 882 -1*37 1097 "
        "-1*62 1145 -1*52 1124 -1*62 1146 -1*78 463 -1*31 732 -1*62 1147 -1*47 623 -1*96 1148 -1*14 1105 523 1106 "
        "-1*11 1107 -1*12 623 -1*65 846 -1*31 1149 -1*62 1150 -1*52 1035 -1*57 1072 -1*57 292 -1*52 752 -1*62 853 "
        "-1*62 1151 -1*78 463 -1*31 772 -1*52 657 -1*62 1053 -1*57 460 -1*91 1152 -1*55 1153 -1*55 1154 -1*61 1155 "
        "-1*28 1156 -1*78 1157 -1*22 388 0 461 -1*11 462 -1*43 1114 220 1115 -1*11 1151 -1*12 307 -1*39 790 -1*52 670 "
        "-1*92 1158 -1*32 1159 -1*86 1160 -1*23 393 -1*87 1161 -1*115 1162 -1*22 702 -1*62 807 -1*57 718 -1*57 713 "
        "-1*4 1163 -1*84 1164 -1*25 666 -1*4 1165 -1*78 783 -1*31 1166 -1*57 832 -1*4 1167 -1*52 732 -1*57 790 -1*87 "
        "1168 -1*32 1169 -1*43 1170 513 1171 -1*11 1172 -1*14 989 -1*37 772 -1*87 1173 -1*22 558 -1*94 1174 -1*55 1175 "
        "-1*27 880 -1*4 1176 -1*86 1177 -1*55 1178 -1*16 1179 633 1180 -1*9 1181 1182 1183 1181*3 -1*6 1182*3 -1*3 "
        "1182*24 -1*2 1182 -1*40 1184 -1*59 1185 -1*49 157 -1*33 828 -1*52 523 -1*62 1166 -1*62 1186 -1*52 840 -1*89 "
        "1187 -1*16 1188 590 1189 -1*11 1190 -1*14 1179 -1*37 792 -1*4 1191 -1*78 895 -1*31 1192 -1*89 1193 -1*20 548 "
        "-1*94 1194 -1*25 889 -1*87 1195 -1*22 670 -1*62 774 -1*4 1196 -1*78 1197 -1*22 772 306 872 -1*11 873 -1*43 "
        "969 548 970 -1*11 1053 -1*12 657 -1*39 1198 -1*89 1199 -1*51 1200 -1*31 832 -1*4 1201 -1*47 623 -1*62 774 "
        "-1*4 1202 -1*78 874 -1*31 1203 -1*57 1192 -1*62 1204 -1*47 220 -1*57 769 -1*94 1205 -1*25 1198 -1*91 1206 "
        "-1*28 1207 -1*47 663 -1*101 906 -1*18 1025 -1*57 1203 -1*62 1208 -1*52 945 -1*4 1209 -1*47 307 -1*92 1210 "
        "-1*27 987 -1*4 1211 -1*52 945 -1*4 1212 -1*52 1108 -1*89 1213 -1*25 1131 -1*57 1149 -1*52 657 -1*52"
    ),
)

_LALR = Lalr(
    terminals=(
        "$end", "error", "SEPARATOR", "EPILOGUE", "HEAD", "NAME", "LABEL", "CHARACTER", "STRING", "TRANSLATABLE",
        "NUMBER", "CODE", "PREDICATE", "PROLOGUE", "TAG", "TOKEN", "PRECEDENCE", "NTERM", "TYPE", "START", "EXPECT",
        "DEFAULT_PREC", "CODE_BLOCK", "DEFINE", "SYMBOL_CODE", "INITIAL_ACTION", "PARAM", "GLR", "SKELETON", "UNION",
        "SETTING", "HEADER", "FLAG", "MISTAKE", "INSERT", "DELETE", "PREC", "EMPTY", "DPREC", "MERGE", "UNKNOWN",
        "SHORTER", "';'", "'='", "':'", "'|'",
    ),
    action_rows=runs(
        "0 46 92 138 184 230 276 322 368 414 460 506 552 598 644 690 736 782 828 874 920 966 1012 1058 1104 1150 1196 "
        "1242 1288 1334 1380 1426 1472 1518 1564 1610 1656 1702 1748 1794 1840 1886 1932 1978 2024 2070 2116 2162 2208 "
        "2254 2300 2116 2346 2392 2438 2484 2530 2116 2576 2622 2668 2714 2760 2806 2852 2898 2944 2990 3036 3082 3128 "
        "3174 3220 3266 3312 3358 3404 3450 3496 3542 3588 3634 3680 3726 3772 3818 3864 3910 3956 4002 4048 4094 4140 "
        "4186 4232 4278 4324 4370 4416 4462 4508 4554 4600 4646 4692 4738 4784 4830 4876 4922 4968 1794 5014 5060 5106 "
        "5152 5198 5244 5290 5336 5382 5428 5474 5520 5566 5612 5658 5704 5520 5750 2438 5796 2116 5842 5888 5934 5980 "
        "6026 6072 6118 6164 6210 6256 6302 6348 6394 6440 6486 6532 6578 6624 6670 6716 6762 6716 6808 6854 6900 6946 "
        "6992 7038 7084 7130 7176 2116 7222 7268 7314 7360 7406 2116 7452 7498 7544 7590 7636 7682 7728 7774 7820 7866 "
        "7912 7958 8004 8050 8096 8142 8188 8234 8280 8326 8372 8418"
    ),
    actions=runs(
        "-8 10 -8 0 5 0*8 8 0 11 12 13 14 15 16 17 18 19 20 21 22 23 24 29 30 31 32 25 0*2 35 36 37 38 34 0 9 0*3 -1 "
        "0*45 -4 0 39 0*43 -9 10 -9 0 5 0*8 8 0 11 12 13 14 15 16 17 18 19 20 21 22 23 24 29 30 31 32 25 0*2 35 36 37 "
        "38 34 0 9 0*3 -10 0 -10 0*44 42 0*44 -13*3 0 -13 0*8 -13 0 -13*19 0*2 -13*5 0 -13 0*3 -15*3 0 -15 0*8 -15 0 "
        "-15*19 0*2 -15*5 0 -15 0*3 -16*3 0 -16 0*8 -16 0 -16*19 0*2 -16*5 0 -16 0*3 -17*3 0 -17 0*8 -17 0 -17*19 0*2 "
        "-17*5 0 -17 0*3 -18*3 0 -18 0*8 -18 0 -18*19 0*2 -18*5 0 -18 0*4 44 0*3 -110 0 -110*3 0*4 47 0*32 49 0*3 -110 "
        "0 -110*3 0*4 47 0*32 53 0*3 -110 0*8 47 0*32 56 0*3 -110 0 -110*3 0*4 47 0*32 59 0*3 64 0 65 66 67 0*37 69 "
        "0*8 70 0*35 -25 71 -25 0 -25 0*8 -25 0 -25*19 0*2 -25*5 0 -25 0*4 74 0*3 73 0*5 72 0*35 76 0*3 64 0*2 66 67 "
        "0*37 80 0*9 79 0*35 82 0*9 81 0*35 84 0*9 85 0*34 -33 86 -33 0 -33 0*8 -33 0 -33*19 0*2 -33*5 0 -33 0*4 88 "
        "0*6 66 67 0*37 90 0*6 66 67 0*36 -36*3 0 -36 0*8 -36 0 -36*19 0*2 -36*5 0 -36 0*3 -37*3 0 -37 0*8 -37 0 "
        "-37*19 0*2 -37*5 0 -37 0*3 -38*3 0 -38 64 96 65 66 67 94 100 101 -38 95 -38*19 97 98 -38*5 0 -38 99 0*3 104 "
        "0*3 103 0*5 102 0*35 107 0*6 66 67 0*33 106 0*2 -43 109 -43 0 -43 0*3 66 67 0*3 -43 0 -43*19 0*2 -43*5 0 -43 "
        "0*3 -45 110 -45 0 -45 0*8 -45 0 -45*19 0*2 -45*5 0 -45 0*3 -67*3 0 -67*37 0 -67*2 0*2 -68*3 0 -68*37 0 -68*2 "
        "0*2 -70*3 0 -70*37 0 -70*2 0*2 -71*3 0 -71*37 0 -71*2 0*2 -72*3 0 -72*37 0 -72*2 0*2 -73*3 0 -73*37 0 -73*2 "
        "0*2 -5 119 113 0 121 0*8 118 0 11 12 13 14 15 16 17 18 19 20 21 22 23 24 29 30 31 32 25 0*2 35 36 37 38 34 0 "
        "117 0*3 -11 0 -11 0*43 -14*3 0 -14 0*8 -14 0 -14*19 0*2 -14*5 0 -14 0*3 -12 0 -12 0*43 -19*3 0 -19 -110 0 "
        "-110*3 0*3 -19 47 -19*19 0*2 -19*5 0 -19 0*3 -48*3 0 -48 0*8 -48 0 -48*19 0*2 -48*5 0 -48 0*3 -82*3 0 -82*2 0 "
        "-82*3 0*3 -82*21 0*2 -82*5 0 -82 0*8 64 0 65 66 67 0*41 -109 0 -109*3 0*36 -20*3 0 -20 -110 0 -110*3 0*3 -20 "
        "47 -20*19 0*2 -20*5 0 -20 0*3 -49*3 0 -49 0*8 -49 0 -49*19 0*2 -49*5 0 -49 0*3 -87*3 0 -87*2 0 -87*3 0*3 "
        "-87*21 0*2 -87*5 0 -87 0*3 -21*3 0 -21 -110 0*7 -21 47 -21*19 0*2 -21*5 0 -21 0*3 -50*3 0 -50 0*8 -50 0 "
        "-50*19 0*2 -50*5 0 -50 0*8 64 0*40 -22*3 0 -22 -110 0 -110*3 0*3 -22 47 -22*19 0*2 -22*5 0 -22 0*3 -51*3 0 "
        "-51 0*8 -51 0 -51*19 0*2 -51*5 0 -51 0*3 -23*3 0 -23 64 0 65 66 67 0*3 -23 0 -23*19 0*2 -23*5 0 -23 0*3 -52*3 "
        "0 -52 0*8 -52 0 -52*19 0*2 -52*5 0 -52 0*3 -103*3 0 -103*2 0 -103*3 0*3 -103 0 -103*26 0 -103 0*3 -152*3 0 "
        "-152*37 0 -152*2 0 -152 -153*3 0 -153*37 0 -153*2 0 -153 -154*3 0 -154*37 0 -154*2 0 -154 -157*3 0 -157*37 0 "
        "-157*2 0 -157 -158*3 0 -158*37 0 -158*2 0 -158 -160*3 0 -160*37 0 -160*2 0 -160 -161*3 0 -161*37 0 -161*2 0 "
        "-161 -24*3 0 -24 0*8 -24 0 -24*19 0*2 -24*5 0 -24 0*3 -53*3 0 -53 0*8 -53 0 -53*19 0*2 -53*5 0 -53 0*3 -159*3 "
        "0 -159*30 0*2 -159*5 0 -159*2 0 -159 -64*3 0 -64 0*8 -64 0 -64*19 0*2 -64*5 0 -64 0*3 -26*3 0 -26 0*8 -26 0 "
        "-26*19 0*2 -26*5 0 -26 0*14 135 0*34 -56*3 0 -56 0*8 -56 0 -56*19 0*2 -56*5 0 -56 0*3 -28*3 0 -28 64 0*2 66 "
        "67 70 140 0 -28 0 -28*19 0*2 -28*5 0 -28 0*3 -54*3 0 -54 0*8 -54 0 -54*19 0*2 -54*5 0 -54 0*3 -111*3 0 -111*2 "
        "0*2 -111*4 0 -111 0 -111*19 0*2 -111*5 0 -111 0*3 -112*3 0 -112*2 0*2 -112*4 0 -112 0 -112*19 0*2 -112*5 0 "
        "-112 0*8 64 0 65 66 67 0*4 143 0*31 -55*3 0 -55 0*8 -55 0 -55*19 0*2 -55*5 0 -55 0*3 -31*3 0 -31 0*8 -31 0 "
        "-31*19 0*2 -31*5 0 -31 0*3 -57*3 0 -57 0*8 -57 0 -57*19 0*2 -57*5 0 -57 0*3 -32*3 0 -32 0*6 144 0 -32 0 "
        "-32*19 0*2 -32*5 0 -32 0*3 -58*3 0 -58 0*8 -58 0 -58*19 0*2 -58*5 0 -58 0*3 -46*3 0 -46 0*6 -46 0 -46 0 "
        "-46*19 0*2 -46*5 0 -46 0*3 -65*3 0 -65 0*8 -65 0 -65*19 0*2 -65*5 0 -65 0*3 -34*3 0 -34 0*8 -34 0 -34*19 0*2 "
        "-34*5 0 -34 0*3 -60*3 0 -60 0*8 -60 0 -60*19 0*2 -60*5 0 -60 0*8 64 0 65 66 67 0*24 -106*2 0*10 -61*3 0 -61 "
        "0*8 -61 0 -61*19 0*2 -61*5 0 -61 0*3 -69*3 0 -69*37 0 -69*2 0*2 -74*3 0 -74*37 0 -74*2 0*2 -75*3 0 -75*37 0 "
        "-75*2 0*2 -76*3 0 -76*37 0 -76*2 0*2 -77*3 0 -77*37 0 -77*2 0*2 -78*3 0 -78*37 0 -78*2 0*2 -79*3 0 -79*37 0 "
        "-79*2 0*2 -80*3 0 -80*37 0 -80*2 0*2 -81*3 0 -81*37 0 -81*2 0*2 -150*3 0 -150*37 0 -150*2 0 -150 -151*3 0 "
        "-151*37 0 -151*2 0 -151 -39*3 0 -39 0*8 -39 0 -39*19 0*2 -39*5 0 -39 0*14 147 0*34 -59*3 0 -59 0*8 -59 0 "
        "-59*19 0*2 -59*5 0 -59 0*3 -41*3 0 -41 0*8 -41 0 -41*19 0*2 -41*5 0 -41 0*11 66 67 0*36 -62*3 0 -62 0*8 -62 0 "
        "-62*19 0*2 -62*5 0 -62 0*3 -44*3 0 -44 0*8 -44 0 -44*19 0*2 -44*5 0 -44 0*3 -63*3 0 -63 0*8 -63 0 -63*19 0*2 "
        "-63*5 0 -63 0*3 -66*3 0 -66 0*8 -66 0 -66*19 0*2 -66*5 0 -66 0*3 -3 0*45 -6 0*2 151 0*42 -117*3 0 -117 0*8 "
        "-117 0 -117*19 0*2 -117*5 0 -117 0*3 -119*3 0 -119 0*8 -119 0 -119*19 0*2 -119*5 0 153 0*2 152 -120*3 0 -120 "
        "0*8 -120 0 -120*19 0*2 -120*5 0 -120 0*3 -121*3 0 -121 0*8 -121 0 -121*19 0*2 -121*5 0 -121 0*3 -122*3 0 -122 "
        "0*8 -122 0 -122*19 0*2 -122*5 0 -122 0*3 -123*3 0 -123 0*8 -123 0 -123*19 0*2 -123*5 0 -123 0*47 154 0*7 155 "
        "0*37 -127 0 -83*3 0 -83*2 0 -83*3 0*3 -83*21 0*2 -83*5 0 -83 0*3 -108*3 0 -108*2 0 -108*3 70 0*2 -108*21 0*2 "
        "-108*5 0 -108 0*3 -86*3 0 -86*2 0 -86*3 0*3 -86*21 0*2 -86*5 0 -86 0*3 -155*3 0 -155*2 0 -155*4 0*2 -155*21 "
        "0*2 -155*5 0 -155 0*3 -156*3 0 -156*2 0 -156*4 0*2 -156*21 0*2 -156*5 0 -156 0*3 -88*3 0 -88*2 0 -88*3 0*3 "
        "-88*21 0*2 -88*5 0 -88 0*3 -90*3 0 -90*2 0 -90*3 0*3 -90*21 0*2 -90*5 0 -90 0*3 -91*3 0 -91*2 0*7 -91*21 0*2 "
        "-91*5 0 -91 0*3 -93*3 0 -93*2 0 -93*3 0*3 -93*21 0*2 -93*5 0 -93 0*3 -104*3 0 -104*2 0 -104*3 0*3 -104 0 "
        "-104*26 0 -104 0*3 -27*3 0 -27 0*8 -27 0 -27*19 0*2 -27*5 0 -27 0*3 -29*3 0 -29 0*8 -29 0 -29*19 0*2 -29*5 0 "
        "-29 0*3 -113*3 0 -113 0*8 -113 0 -113*19 0*2 -113*5 0 -113 0*3 -114*3 0 -114 0*8 -114 0 -114*19 0*2 -114*5 0 "
        "-114 0*3 -115*3 0 -115 0*8 -115 0 -115*19 0*2 -115*5 0 -115 0*3 -116*3 0 -116 0*8 -116 0 -116*19 0*2 -116*5 0 "
        "-116 0*3 -30*3 0 -30 64 0 65 66 67 0*3 -30 162 -30*19 0*2 -30*5 0 -30 0*3 -95*3 0 -95*2 0 -95*3 0*3 -95*21 "
        "0*2 -95*5 0 -95 0*3 -96*3 0 -96*2 0 -96*3 0*3 -96*21 0*2 -96*5 0 -96 0*3 -47*3 0 -47 0*6 -47 0 -47 0 -47*19 "
        "0*2 -47*5 0 -47 0*37 164 165 0*15 64 0 65 66 67 0*24 -105*2 0*10 -40*3 0 -40 0*8 -40 0 -40*19 0*2 -40*5 0 -40 "
        "0*3 -42*3 0 -42 0*8 -42 0 -42*19 0*2 -42*5 0 -42 0*3 -2 0*45 -118*3 0 -118 0*8 -118 0 -118*19 0*2 -118*5 0 "
        "-118 0*3 -7 0*45 -129*3 0 -129*30 0*2 -129*5 0 -129*2 0 -129 -126*3 0 -126 0*8 -126 0 -126*19 0*2 -126*5 0 "
        "-126 0*2 -126 0*44 -128 0 -84*3 0 -84*2 0 -84 66 67 0*3 -84*21 0*2 -84*5 0 -84 0*3 -107*3 0 -107*2 0 -107*3 "
        "0*3 -107*21 0*2 -107*5 0 -107 0*3 -89*3 0 -89*2 0 -89*3 0*3 -89*21 0*2 -89*5 0 -89 0*3 -92*3 0 -92*2 0*7 "
        "-92*21 0*2 -92*5 0 -92 0*3 -94*3 0 -94*2 0 -94*3 0*3 -94*21 0*2 -94*5 0 -94 0*3 -97*3 0 -97*2 0 -97*3 0*3 "
        "-97*21 0*2 -97*5 0 -97 0*3 -98*3 0 -98*2 0 -98*3 0*3 -98*21 0*2 -98*5 0 -98 0*3 -35*3 0 -35 0*8 -35 0 -35*19 "
        "0*2 -35*5 0 -35 0*3 -101*3 0 -101 0*8 -101 0 -101*19 170 0 -101*5 0 -101 0*3 -125*3 0 -125 64 179 65 66 67 "
        "180 100 101 -125 173 -125*5 177 -125*13 0*2 175 174 176 178 181 0 -125 182 0 -125 -124*3 0 -124 64 179 65 66 "
        "67 180 100 101 -124 173 -124*5 177 -124*13 0*2 175 174 176 178 181 0 -124 182 0 -124 -85*3 0 -85*2 0 -85*3 "
        "0*3 -85*21 0*2 -85*5 0 -85 0*3 -99*3 0 -99 64 0 65 66 67 0*3 -99 0 -99*19 0 183 -99*5 0 -99 0*3 -130*3 0 "
        "-130*2 185 -130*27 0*2 -130*5 0 -130*2 0 -130 -132*3 0 -132*2 186 -132*27 0*2 -132*5 0 -132*2 0 -132 -145*3 0 "
        "-145*7 187 -145*22 0*2 -145*5 0 -145*2 0 -145 -136*3 0 -136*30 0*2 -136*5 0 -136*2 0 -136 -141*3 0 -141 64 "
        "-141 65 66 67 -141*24 0*2 -141*5 0 -141*2 0 -141 -142*3 0 -142*6 70 -142*23 0*2 -142*5 0 -142*2 0 -142 -143*3 "
        "0 -143*6 70 -143*23 0*2 -143*5 0 -143*2 0 -143 -144*3 0 -144*10 191 -144*19 0*2 -144*5 0 -144*2 0 -144 -146*3 "
        "0 -146*30 0*2 -146*5 0 -146*2 0 -146 -147*3 0 -147*30 0*2 -147*5 0 -147*2 0 -147 -148*3 0 -148*30 0*2 -148*5 "
        "0 -148*2 0 -148 -149*3 0 -149*30 0*2 -149*5 0 -149*2 0 -149 -100*3 0 -100 0*8 -100 0 -100*19 0*2 -100*5 0 "
        "-100 0*3 -102*3 0 -102 64 0 65 66 67 0*3 -102 0 -102*19 0*2 -102*5 0 -102 0*3 -131*3 0 -131*30 0*2 -131*5 0 "
        "-131*2 0 -131 -133*3 0 -133*30 0*2 -133*5 0 -133*2 0 -133 -134*3 0 -134*2 192 -134*27 0*2 -134*5 0 -134*2 0 "
        "-134 -137*3 0 -137*30 0*2 -137*5 0 -137*2 0 -137 -138*3 0 -138*30 0*2 -138*5 0 -138*2 0 -138 -139*3 0 -139*30 "
        "0*2 -139*5 0 -139*2 0 -139 -140*3 0 -140*30 0*2 -140*5 0 -140*2 0 -140 -135*3 0 -135*30 0*2 -135*5 0 -135*2 0 "
        "-135"
    ),
    goto_rows=runs(
        "0 40*2 80 40*7 120 160 200 240 280 320 40*2 360 40*2 400 40 440 480 40*2 520 40 560 600 40*7 640 40*3 680 "
        "40*2 720 40 760 40*2 800 840 40 880 920 40 960 1000 40*16 1040 40*3 1080 40*9 1120 40*16 1160 40*4 1200 40*11 "
        "1240 40*4 1280 40 1320 40 1360 40*8 1400 40*3 1440 1000 40*5 1480 40 1520 40 1560 40*7 1600 40 1640*2 40 1000 "
        "1680 40*4 1720 1760 1800 40*6 1000 40*8"
    ),
    gotos=runs(
        "0 1 0 2 4 3 6 7 26 0 27 28 33 0*71 40 0 41 7 26 0 27 28 33 0*41 43 45 0*9 46 0*30 48 50 0*7 51 0*32 52 0*6 54 "
        "0*33 55 0*5 57 0*36 58 0*11 60 0 61 62 0 63 0*38 68 0*27 75 0*9 77 0*2 78 0*9 83 0*69 87 0*39 89 0*13 91 0*19 "
        "93 92 0 61 62 0 63 0*39 105 0*39 108 0*2 112 0*4 116 26 0 27 28 33 0*15 111 114 115 120 0*23 122 0*9 46 0*49 "
        "123 125 126 0 124 0*17 127 0*7 51 0*49 128 125 126 0 129 0*25 130 0*50 131 0*28 132 0*48 133 0 61 62 0 63 "
        "0*34 134 0 61 62 0 63 0*27 136 0*8 137 0 139 138 0*20 141 0*13 142 0 61 62 0 63 0*22 146 145 0*10 60 0 61 62 "
        "0 63 0*39 148 0*2 149 0*4 116 26 0 27 28 33 0*16 150 115 120 0*32 156 0*13 157 0*25 158 0*13 157 0*37 159 "
        "0*37 160 0 61 62 0 63 0*34 161 0 61 62 0 63 0*21 163 0*50 166 0*39 167 0*46 168 0*22 169 0*11 60 0 61 62 0 63 "
        "0*33 172 171 0 61 62 0 63 0*22 184 0*11 60 0 61 62 0 63 0*34 188 0 61 62 0 63 0*38 189 0*39 190 0"
    ),
    defaults=runs("0*193"),
    immediate=runs("0*193"),
)

READER: Reader[Reading] = Reader(_MATCHES, _DFA, _REDUCTIONS, _LALR)

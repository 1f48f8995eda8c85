/* Phase 1: characters to tokens. The longest match wins, and then the earlier rule. */
%x COMMENT
DIGIT       [0-9]
EXPONENT    [eE][-+]?{DIGIT}+
%%
"int"       return INT
"float"     return FLOAT
"bool"      return BOOL
"void"      return VOID
"if"        return IF
"else"      return ELSE
"while"     return WHILE
"return"    return RETURN
"print"     return PRINT
"new"       return NEW
"len"       return LEN
"and"       return AND
"or"        return OR
"not"       return NOT

"true"|"false"                          { yylval = yytext == "true"; return TRUTH }
{DIGIT}{1,18}                           { yylval = int(yytext); return INTEGER }
{DIGIT}+                                { yyerror("an int has at most 18 digits"); return INTEGER }
{DIGIT}+("."{DIGIT}+)?{EXPONENT}?       { yylval = float(yytext); return REAL }
[A-Za-z][A-Za-z0-9_]*                   return NAME

"=="        return EQUAL
"!="        return UNEQUAL
"<="        return AT_MOST
">="        return AT_LEAST
"++"        return INCREMENT
"--"        return DECREMENT
[-+*/%<>=,;(){}\[\]]                    return yytext[0]

[ \t\r\n]+  ;
"//".*      ;
"/*"        BEGIN(COMMENT)
<COMMENT>{
    "*/"    BEGIN(INITIAL)
    .|\n    ;
    <<EOF>> yyerror("the file ends inside a comment: close it with */")
}

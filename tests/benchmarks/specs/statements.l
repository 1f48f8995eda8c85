%%
[ \t\n]+                ;
"#".*                   ;
"if"                    return IF
"else"                  return ELSE
"while"                 return WHILE
"print"                 return PRINT
[a-zA-Z_][a-zA-Z0-9_]*  return NAME
[0-9]+                  { yylval = int(yytext); return NUMBER }
"=="                    return EQUAL
[-+*/<=(){},;]          return yytext[0]

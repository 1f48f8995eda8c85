%option noyywrap never-interactive
%%
[ \t\n]+                ;
"#".*                   ;
"if"                    return 256;
"else"                  return 257;
"while"                 return 258;
"print"                 return 259;
[a-zA-Z_][a-zA-Z0-9_]*  return 260;
[0-9]+                  return 261;
"=="                    return 262;
[-+*/<=(){},;]          return yytext[0];
%%
#include "flex_driver.h"

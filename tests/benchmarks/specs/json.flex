%option noyywrap never-interactive
%%
[ \t\n\r]+                                                  ;
[][{}:,]                                                    return yytext[0];
"true"                                                      return 256;
"false"                                                     return 257;
"null"                                                      return 258;
-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][-+]?[0-9]+)?              return 259;
\"([^"\\\0-\x1f]|\\(["\\/bfnrt]|u[0-9a-fA-F]{4}))*\"        return 260;
%%
#include "flex_driver.h"

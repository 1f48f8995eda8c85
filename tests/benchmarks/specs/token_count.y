/* Counts the tokens of statements.l. */
%token NAME NUMBER IF ELSE WHILE PRINT EQUAL
%%
tokens : %empty         { $$ = 0 }
       | tokens token   { $$ = $1 + 1 }
       ;
token  : NAME | NUMBER | IF | ELSE | WHILE | PRINT | EQUAL
       | '-' | '+' | '*' | '/' | '<' | '=' | '(' | ')' | '{' | '}' | ',' | ';'
       ;

/* Statements and expressions. The value of a program is its syntax tree, in tuples and lists. */
%token NAME NUMBER IF ELSE WHILE PRINT
%nonassoc '<' EQUAL
%left '+' '-'
%left '*' '/'
%precedence NEGATIVE
%%
statements : %empty                             { $$ = [] }
           | statements statement               { $1.append($2) }
           ;
statement  : NAME '=' expr ';'                  { $$ = ("assign", $1, $3) }
           | PRINT expr ';'                     { $$ = ("print", $2) }
           | IF '(' expr ')' block              { $$ = ("if", $3, $5, None) }
           | IF '(' expr ')' block ELSE block   { $$ = ("if", $3, $5, $7) }
           | WHILE '(' expr ')' block           { $$ = ("while", $3, $5) }
           ;
block      : '{' statements '}'                 { $$ = $2 }
           ;
expr       : expr '<' expr                      { $$ = ($2, $1, $3) }
           | expr EQUAL expr                    { $$ = ($2, $1, $3) }
           | expr '+' expr                      { $$ = ($2, $1, $3) }
           | expr '-' expr                      { $$ = ($2, $1, $3) }
           | expr '*' expr                      { $$ = ($2, $1, $3) }
           | expr '/' expr                      { $$ = ($2, $1, $3) }
           | '-' expr %prec NEGATIVE            { $$ = ("negate", $2) }
           | '(' expr ')'                       { $$ = $2 }
           | NAME '(' arguments ')'             { $$ = ("call", $1, $3) }
           | NAME
           | NUMBER
           ;
arguments  : expr                               { $$ = [$1] }
           | arguments ',' expr                 { $1.append($3) }
           ;

/* JSON, after RFC 8259. The value of a text is what json.loads gives for it. */

%token STRING NUMBER
%token TRUE "true" FALSE "false" NULL "null"

%%

value    : object
         | array
         | STRING
         | NUMBER
         | "true"
         | "false"
         | "null"
         ;

object   : '{' '}'                        { $$ = {} }
         | '{' members '}'                { $$ = $2 }
         ;

members  : STRING ':' value               { $$ = {$1: $3} }
         | members ',' STRING ':' value   { $1[$3] = $5 }
         ;

array    : '[' ']'                        { $$ = [] }
         | '[' elements ']'               { $$ = $2 }
         ;

elements : value                          { $$ = [$1] }
         | elements ',' value             { $1.append($3) }
         ;

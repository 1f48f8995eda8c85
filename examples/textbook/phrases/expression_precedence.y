/* With the four classic mistakes, for --recover phrase. */
%token id
%left '+'
%left '*'
%mistake "missing operand"               id '+' '*' id  %insert id
%mistake "unbalanced right parenthesis"  id ')'         %delete
%mistake "missing operator"              id id          %insert '+'
%mistake "missing right parenthesis"     '(' id         %insert ')'
%%
E : E '+' E | E '*' E | '(' E ')' | id ;

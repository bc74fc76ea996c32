// The syntax of MiniGLSL. One token of lookahead settles every choice but that of `else`, which takes the nearest `if`.
// What can repeat without end is a loop here and not a recursion, so that only real nesting uses the stack.
grammar MiniGlsl;

program        : scope EOF ;
scope          : '{' (declaration | statement)* '}' ;
declaration    : TYPE NAME ('=' expression)? ';'
               | 'const' TYPE NAME '=' expression ';' ;

statement      : assignment | scope | ifStatement | whileStatement | ';' ;
assignment     : variable '=' expression ';' ;
ifStatement    : 'if' condition statement ('else' 'if' condition statement)* ('else' statement)? ;
whileStatement : 'while' condition statement ;
condition      : '(' expression ')' ;

// From the loosest operator to the tightest. `^` groups to the right, and the other runs to the left.
expression     : conjunction ('||' conjunction)* ;
conjunction    : comparison ('&&' comparison)* ;
comparison     : sum (('<' | '<=' | '>' | '>=' | '==' | '!=') sum)? ;
sum            : product (('+' | '-') product)* ;
product        : power (('*' | '/') power)* ;
power          : unary ('^' unary)* ;
unary          : ('-' | '!')* primary ;
primary        : INTEGER | FLOAT | BOOLEAN | variable | call | '(' expression ')' ;
variable       : NAME ('[' INTEGER ']')? ;
call           : TYPE '(' expression (',' expression)* ')'
               | FUNCTION '(' (expression (',' expression)*)? ')' ;

// `-Tn` prints a token's place in this order, so a new token goes after NOT.
CONST    : 'const' ;
IF       : 'if' ;
ELSE     : 'else' ;
WHILE    : 'while' ;
BOOLEAN  : 'true' | 'false' ;
FUNCTION : 'dp3' | 'lit' | 'rsq' ;
TYPE     : 'bool' | 'int' | 'float' | [bi]? 'vec' [2-4] ;
NAME     : [A-Za-z_] [A-Za-z0-9_]* ;
INTEGER  : [0-9]+ ;
FLOAT    : ([0-9]+ '.' [0-9]* | '.' [0-9]+) EXPONENT? | [0-9]+ EXPONENT ;

LEFT_BRACE    : '{' ;
RIGHT_BRACE   : '}' ;
LEFT_PAREN    : '(' ;
RIGHT_PAREN   : ')' ;
LEFT_BRACKET  : '[' ;
RIGHT_BRACKET : ']' ;
COMMA         : ',' ;
SEMICOLON     : ';' ;
ASSIGN        : '=' ;
OR            : '||' ;
AND           : '&&' ;
LESS          : '<' ;
LESS_EQUAL    : '<=' ;
GREATER       : '>' ;
GREATER_EQUAL : '>=' ;
EQUAL         : '==' ;
NOT_EQUAL     : '!=' ;
PLUS          : '+' ;
MINUS         : '-' ;
STAR          : '*' ;
SLASH         : '/' ;
CARET         : '^' ;
NOT           : '!' ;

// Editors and web pages also leave no-break, typographic and zero-width spaces.
SPACE         : [ \t-\r\u00A0\u2000-\u200D\u202F\u205F\u2060\u3000\uFEFF]+ -> skip ;
LINE_COMMENT  : '//' ~[\r\n]* -> skip ;
BLOCK_COMMENT : '/*' (~'*' | '*'+ ~[*/])* '*'+ '/' -> skip ;

// No rule of the parser takes these, and they stay last. Each is a mistake, kept in one piece so that it gets one error.
UNCLOSED_COMMENT : '/*' (~'*' | '*'+ ~[*/])* '*'* EOF ;
BAD_NUMBER       : (INTEGER | FLOAT) [A-Za-z_] [A-Za-z0-9_]* ;
FOREIGN_WORD     : LETTER (LETTER | [0-9])* ;
SWIZZLE          : '.' [A-Za-z]+ ;
DIRECTIVE        : '#' [ \t]* [a-z] ~[\r\n]* ;
STRING           : '"' ~["\r\n]* '"' | '\'' ~['\r\n] '\'' ;
BAD_CHARACTER    : . ;

fragment EXPONENT : [eE] [+-]? [0-9]+ ;
fragment LETTER   : [A-Za-z_\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u02AF\u0386-\u1FFF\u3040-\uD7A3\uFB00-\uFB06] ;

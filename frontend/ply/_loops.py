"""The two loops that run for every token. `_kernel.pyx` compiles this very file, so it is its own twin.

Cython checks the built-in types in annotations exactly, so whatever a user may replace is `Any`.
"""

from typing import Any

from frontend.ply._master import Master
from frontend.ply._reflection import place
from frontend.ply._symbols import LexError, LexToken, YaccSymbol

ACCEPTED, STUCK, REJECTED = range(3)


def next_token(lexer: Any) -> Any:
    """The next token, or None at the end of the input."""
    text, at, end, ignored = lexer.lexdata, lexer.lexpos, lexer.lexlen, lexer.lexignore
    while at < end:
        character = text[at]
        if character in ignored:
            at += 1
            continue
        for master in lexer.lexre:
            match = (master.matchers[character] if type(master) is Master else master[0].match)(text, at)
            if match is not None:
                break
        else:
            token = _unmatched(lexer, text, at)
            if token:
                return token
            at = lexer.lexpos
            continue
        function, kind = master[1][match.lastindex]
        start, at = at, match.end()
        if function is None and not kind:
            if at == start:
                raise LexError(f"Rule '{match.lastgroup}' ignores an empty string at index {at}", text[at:])
            continue
        token = LexToken()
        token.value, token.lineno, token.lexpos, token.type = match[0], lexer.lineno, start, kind
        lexer.lexpos = at
        if function is None:
            return token
        token.lexer, lexer.lexmatch = lexer, match
        token = function(token)
        if not token:
            at, ignored = lexer.lexpos, lexer.lexignore
        elif lexer.lexoptimize or token.type in lexer.lextokens_all:
            return token
        else:
            fault = f"Rule '{function.__name__}' returned an unknown token type '{token.type}'"
            raise LexError(f"{place(function)}: {fault}", text[at:])
    return _at_end(lexer, at)


def _unmatched(lexer: Any, text: Any, at: Any) -> Any:
    """A literal, or whatever `t_error` makes of the character."""
    character = text[at]
    if character in lexer.lexliterals:
        lexer.lexpos = at + 1
        return _token(lexer, character, character, at)
    lexer.lexpos = at
    if not lexer.lexerrorf:
        raise LexError(f"Illegal character '{character}' at index {at}", text[at:])
    token = _token(lexer, "error", lexer.lexdata[at:], at)
    token.lexer = lexer
    token = lexer.lexerrorf(token)
    if lexer.lexpos == at:
        raise LexError(f"Scanning error. Illegal character '{character}'", text[at:])
    return token


def _at_end(lexer: Any, at: Any) -> Any:
    if lexer.lexeoff:
        token = _token(lexer, "eof", "", at)
        token.lexer, lexer.lexpos = lexer, at
        return lexer.lexeoff(token)
    lexer.lexpos = at + 1
    if lexer.lexdata is None:
        raise RuntimeError("No input string given with input()")
    return None


def _token(lexer: Any, kind: Any, value: Any, at: Any) -> Any:
    token = LexToken()
    token.value, token.lineno, token.lexpos, token.type = value, lexer.lineno, at, kind
    return token


def end_of_input() -> Any:
    symbol = YaccSymbol()
    symbol.type = "$end"
    return symbol


def advance(run: Any) -> Any:
    """Shifts and reduces until the input is accepted, or the table has no move, or an action rejects its rule."""
    parser, p, fetch, tracking, trace = run.parser, run.p, run.fetch, run.tracking, run.trace
    actions, gotos, rules, defaulted = run.tables
    states: list[Any] = run.states
    symbols: list[Any] = run.symbols
    pushed_back: list[Any] = run.pushed_back
    state, lookahead, quiet = run.state, run.lookahead, run.quiet
    while True:
        if state in defaulted:
            move = defaulted[state]
        else:
            if lookahead is None:
                lookahead = (pushed_back.pop() if pushed_back else fetch()) or end_of_input()
            move = actions[state].get(lookahead.type)
        if trace is not None:
            trace.step(state, lookahead, move)
        if not move:
            run.state, run.lookahead, run.quiet = state, lookahead, quiet
            return STUCK if move is None else ACCEPTED
        if move > 0:
            state = move
            states.append(state)
            symbols.append(lookahead)
            lookahead = None
            if quiet:
                quiet -= 1
            continue
        rule = rules[-move]
        name, length = rule.name, rule.len
        head = YaccSymbol()
        head.type, head.value = name, None
        if length == 1 and len(symbols) > 1:  # `restart` may have emptied the stack
            handle = [head, symbols.pop()]
        elif length:
            handle = symbols[-length - 1 :]
            handle[0] = head
            del symbols[-length:]
        else:
            handle = [head]
        if tracking:
            _track(head, handle, run.lexer)
        p.slice, parser.state = handle, state
        try:
            rule.callable(p)
        except SyntaxError:
            run.lookahead = lookahead
            return REJECTED
        if trace is not None:
            trace.result(head.value)
        if length == 1 and states:
            states.pop()
        elif length:
            del states[-length:]
        state = gotos[states[-1]][name]
        states.append(state)
        symbols.append(head)


def _track(head: Any, handle: Any, lexer: Any) -> None:
    if len(handle) == 1:
        head.lineno, head.lexpos = lexer.lineno, lexer.lexpos
        return
    first, last = handle[1], handle[-1]
    head.lineno, head.lexpos = first.lineno, first.lexpos
    head.endlineno, head.endlexpos = getattr(last, "endlineno", last.lineno), getattr(last, "endlexpos", last.lexpos)

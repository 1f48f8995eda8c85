# cython: language_level=3, auto_pickle=False
"""The compiled scanner. `_twin.py` is the same in Python, and documents it. The loop itself is in the `.pxd`."""

cimport cython
from cpython.bytearray cimport PyByteArray_AS_STRING
from cpython.exc cimport PyErr_CheckSignals
from cpython.unicode cimport PyUnicode_DATA, PyUnicode_KIND, PyUnicode_Substring


cdef Py_ssize_t within(Py_ssize_t number, Py_ssize_t low, Py_ssize_t high) except? -2:
    if not low <= number < high:
        raise ValueError("the scan tables are damaged")
    return number


cdef class TokenFields:
    def __init__(self, str kind, str text, value, source, Py_ssize_t start, Py_ssize_t end, int terminal=-1):
        self.kind, self.text, self._value, self._source = kind, text, value, source
        self.start, self.end, self._terminal = start, end, terminal


@cython.final
cdef class Automaton:
    """Copies the tables, checking each number, so that the loop can trust them."""

    def __cinit__(self, tables, plan, type token_class not None):
        cdef const int[::1] moves = tables.moves, accepts = tables.accepts, starts = tables.starts
        cdef const int[::1] run_starts = tables.class_starts, run_classes = tables.class_ids
        cdef Py_ssize_t classes = within(tables.class_count, 1, 1 << 21), width = classes + 1
        cdef Py_ssize_t states = within(len(accepts), 1, (1 << 31) // width), state, index, point
        cdef Dfa *dfa = &self.dfa
        cdef list rules = list(plan.rules)
        if not issubclass(token_class, TokenFields):
            raise TypeError("tokens must be TokenFields")
        self.buffers, self.token_class = [], token_class
        self.kinds, self.functions, self.terminals = tuple(plan.kinds), tuple(plan.functions), tuple(plan.terminals)
        self.terminal_count = within(plan.terminal_count, 1, len(self.kinds) + 1)

        within(len(moves) - states * classes, 0, 1)
        dfa.rows = <int32_t *>self.hold(states * width * sizeof(int32_t))
        dfa.rows[0] = -1
        for state in range(1, states):
            dfa.rows[state * width] = within(accepts[state], -1, len(rules))
            for index in range(classes):
                dfa.rows[state * width + 1 + index] = width * within(moves[state * classes + index], 0, states)

        dfa.condition_count = within(len(starts) // 2, 1, 1 << 29)
        dfa.starts = <int32_t *>self.hold(len(starts) * sizeof(int32_t))
        for index in range(len(starts)):
            dfa.starts[index] = width * within(starts[index], 0, states)
            dfa.anchored |= starts[index] != starts[index & ~1]

        dfa.run_count = within(len(run_starts), 1, len(run_classes) + 1)
        dfa.run_starts = <int32_t *>self.hold(dfa.run_count * sizeof(int32_t))
        dfa.run_classes = <int32_t *>self.hold(dfa.run_count * sizeof(int32_t))
        for index in range(dfa.run_count):
            dfa.run_starts[index] = within(run_starts[index], 0, 0x110001 if index else 1)
            dfa.run_classes[index] = 1 + within(run_classes[index], 0, classes)
        dfa.plane_classes = <int32_t *>self.hold(PLANE * sizeof(int32_t))
        index = 0
        for point in range(PLANE):
            while index + 1 < dfa.run_count and dfa.run_starts[index + 1] <= point:
                index += 1
            dfa.plane_classes[point] = dfa.run_classes[index]

        for index in range(256):
            dfa.character_terminals[index] = within(plan.character_terminals[index], -1, self.terminal_count)
        dfa.rules = <Rule *>self.hold(len(rules) * sizeof(Rule))
        for index, (step, terminal, code, begin, head_length, tail_length) in enumerate(rules):
            dfa.rules[index] = Rule(
                within(step, 0, REMATCH + 1),
                within(terminal, -1, self.terminal_count),
                within(code, 0, len(self.kinds)),
                within(begin, -1, dfa.condition_count),
                within(head_length, -1, 1 << 30),
                within(tail_length, 0, 1 << 30),
            )

    cdef void *hold(self, Py_ssize_t size) except NULL:
        """Zeroed memory that lives as long as the automaton."""
        buffer = bytearray(size + 1)
        self.buffers.append(buffer)
        return PyByteArray_AS_STRING(buffer)

    cpdef TokenFields make_token(self, int code, str text, object source, Py_ssize_t start, Py_ssize_t end):
        cdef TokenFields token = TokenFields.__new__(self.token_class)
        function = self.functions[code]
        token.kind, token.text, token._source, token.start, token.end = self.kinds[code], text, source, start, end
        token._terminal = self.terminals[code]
        token._deferred = function is not None
        token._value = text if function is None else function
        return token


cdef class Cursor:
    def __cinit__(self, Automaton automaton not None, *arguments, **keywords):
        self.automaton = automaton
        self.scan.dfa = &automaton.dfa
        self.window = ""

    def __init__(self, automaton):
        pass

    @property
    def window(self):
        return self.text

    @window.setter
    def window(self, str text not None):
        self.text = text
        self.scan.data, self.scan.width, self.scan.length = PyUnicode_DATA(text), PyUnicode_KIND(text), len(text)
        self.scan.position = self.scan.start = self.scan.end = 0

    @property
    def position(self):
        return self.scan.position

    @position.setter
    def position(self, position):
        self.scan.position = within(position, 0, self.scan.length + 1)

    @property
    def condition(self):
        return self.scan.condition

    @condition.setter
    def condition(self, condition):
        self.scan.condition = within(condition, 0, self.scan.dfa.condition_count)

    @property
    def start(self):
        return self.scan.start

    @property
    def end(self):
        return self.scan.end

    @property
    def code(self):
        return self.scan.code

    @property
    def count(self):
        return self.scan.count

    def set_match(self, Py_ssize_t start, Py_ssize_t end, int code):
        self.scan.start, self.scan.end, self.scan.code = start, end, code

    def set_care(self, Py_ssize_t careful_until, bint open_ended):
        self.scan.careful_until, self.scan.open_ended = careful_until, open_ended

    def mark_line(self, bint starts_line):
        self.scan.line_mark, self.scan.mark_starts_line = self.scan.position, starts_line

    def at_line_start(self):
        if self.scan.position == self.scan.line_mark:
            return self.scan.mark_starts_line
        return self.scan.position > 0 and self.text[self.scan.position - 1] == "\n"

    cdef int settle(self, int event) except -2:
        """Lets Python deal with an event. Gives a terminal, or -1 to match again."""
        cdef int terminal = within(self._settle(event), -1, self.automaton.terminal_count)
        self.scan.count += terminal >= 0
        return terminal

    cpdef int advance(self) except -1:
        cdef int terminal = -1
        while terminal < 0:
            if self.explicit is not None:
                self.explicit = None
            terminal = match(&self.scan)
            if terminal < 0:
                terminal = self.settle(terminal)
        if not self.scan.count & 0xFFFF:
            PyErr_CheckSignals()
        return terminal

    cpdef object value(self):
        if self.explicit is not None:
            return self.explicit.value
        text = PyUnicode_Substring(self.text, self.scan.start, self.scan.end)
        function = self.automaton.functions[self.scan.code]
        return text if function is None else function(text)

    cpdef TokenFields token(self):
        if self.explicit is not None:
            return self.explicit
        cdef Py_ssize_t start = self.scan.start, end = self.scan.end
        text = PyUnicode_Substring(self.text, start, end)
        start, end = max(self.base + start, 0), max(self.base + end, 0)
        return self.automaton.make_token(self.scan.code, text, self.source, start, end)

    cpdef tuple place(self):
        if self.explicit is not None:
            return self.explicit._source, self.explicit.start, self.explicit.end
        return self.source, max(self.base + self.scan.start, 0), max(self.base + self.scan.end, 0)

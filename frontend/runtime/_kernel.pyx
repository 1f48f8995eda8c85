# cython: language_level=3, auto_pickle=False
"""The compiled LR loops and flat trees. `_lr_twin.py` and `_tree_twin.py` are the same in Python, and document them."""

cimport cython
from cpython.bytearray cimport PyByteArray_AS_STRING
from cpython.exc cimport PyErr_CheckSignals
from cpython.mem cimport PyMem_Free, PyMem_Realloc
from cpython.object cimport PyObject
from cpython.ref cimport Py_INCREF, Py_XDECREF
from cpython.tuple cimport PyTuple_New, PyTuple_SET_ITEM
from libc.stdint cimport INT32_MAX, INT32_MIN, int32_t
from libc.string cimport memcpy

from lexspec._kernel cimport Automaton, Cursor, Scan, TokenFields, blank, match

from array import array

cdef extern from "Python.h":
    object PyObject_Vectorcall(object function, PyObject **arguments, size_t count, PyObject *names)
    PyObject **PySequence_Fast_ITEMS(object sequence)
    Py_ssize_t references "Py_REFCNT"(PyObject *item)

cdef enum:
    EXPLICIT = 0xFFFF  # in the place of a code: the entry points into `Tree.extras`
    LONGEST_TOKEN = 0x7FFF
    DISSOLVED = 0
    LARGEST_GUESS = 1 << 21  # entries
    SPARE_TOKENS = 16
    ACCEPT = -1
    NO_LOOKAHEAD = -1
    LONGEST_IDLING = 200000
    WARM_UP = 512  # steps without Python, before it is worth letting go of the interpreter
    SLICE = 1 << 22  # steps between two looks at Ctrl-C

cdef enum Stop:
    FAILED, ACCEPTED, NEEDS_TOKEN, NEEDS_SHIFT, NEEDS_ROOM, TIRED, DAMAGED


cdef inline Py_ssize_t within(Py_ssize_t number, Py_ssize_t low, Py_ssize_t high) except? -2:
    if not low <= number < high:
        raise ValueError("the parse tables are damaged")
    return number


cdef void *resized(void *memory, Py_ssize_t size) except NULL:
    memory = PyMem_Realloc(memory, size)
    if memory == NULL:
        raise MemoryError()
    return memory


# Trees.

cdef struct Entry:
    int32_t place  # a token's offset, or the index of the first entry under a node
    int32_t what  # a token's `length << 16 | code`, or a node's `~symbol`

cdef struct Entries:
    Entry *items
    Py_ssize_t length, capacity


cdef inline bint put_token(Entries *entries, const Scan *scan) noexcept nogil:
    """Needs room. False if the token does not fit into an entry."""
    cdef Py_ssize_t length = scan.end - scan.start
    if <size_t>length > LONGEST_TOKEN or scan.start > INT32_MAX or <unsigned>scan.code >= EXPLICIT:
        return False
    entries.items[entries.length] = Entry(<int32_t>scan.start, <int32_t>(length << 16 | scan.code))
    entries.length += 1
    return True


cdef class NodeFields:
    cdef readonly Tree _tree
    cdef readonly Py_ssize_t _index

    def __init__(self, Tree tree not None, Py_ssize_t index):
        self._tree, self._index = tree, index

    @property
    def symbol(self):
        return self._tree.names[~self.entry().what]

    @property
    def children(self):
        cdef Tree tree = self._tree
        cdef Py_ssize_t first = self.entry().place, count = 0, index = tree.previous_child(self._index, first)
        while index >= first:
            count += 1
            index = tree.previous_child(tree.first_under(index), first)
        children = PyTuple_New(count)
        index = self._index
        while count:
            count -= 1
            index = tree.previous_child(index, first)
            child = tree.view(index)
            Py_INCREF(child)
            PyTuple_SET_ITEM(children, count, child)
            index = tree.first_under(index)
        return children

    cdef inline Entry *entry(self) except NULL:
        if self._tree is None or self._tree.entry(self._index).what >= 0:
            raise ValueError("not a node of a tree")
        return &self._tree.entries.items[self._index]


@cython.final
cdef class Tree:
    cdef Entries entries
    cdef list extras, spares
    cdef unsigned turn
    cdef Automaton automaton
    cdef str text
    cdef type node_class
    cdef object token_index_cache
    cdef readonly tuple names
    cdef readonly object source

    def __cinit__(self, tuple names not None, type node_class not None, source, Automaton automaton):
        if not issubclass(node_class, NodeFields):
            raise TypeError("nodes must be NodeFields")
        self.names, self.node_class, self.source, self.automaton = names, node_class, source, automaton
        self.text, self.extras, self.spares = source.text + "", [], [None] * SPARE_TOKENS

    def __dealloc__(self):
        PyMem_Free(self.entries.items)

    def __len__(self):
        return self.entries.length

    cdef int reserve(self) except -1:
        cdef Py_ssize_t capacity
        if self.entries.length < self.entries.capacity:
            return 0
        # The guess from the text spares most copying. Pages that stay untouched cost nothing.
        capacity = min(max(self.entries.length * 3 // 2, min(len(self.text) // 2, LARGEST_GUESS)) + 64, INT32_MAX)
        if capacity <= self.entries.length:
            raise MemoryError()
        self.entries.items = <Entry *>resized(self.entries.items, capacity * sizeof(Entry))
        self.entries.capacity = capacity
        return 0

    cdef Py_ssize_t append(self, int32_t place, int32_t what) except -1:
        self.reserve()
        self.entries.items[self.entries.length] = Entry(place, what)
        self.entries.length += 1
        return self.entries.length - 1

    cpdef Py_ssize_t add_token(self, Cursor scanner) except -1:
        if scanner is None:
            raise TypeError("a scanner is needed")
        self.reserve()
        if scanner.explicit is None and not scanner.detached and put_token(&self.entries, &scanner.scan):
            return self.entries.length - 1
        return self.add_explicit(scanner.token())

    cpdef Py_ssize_t add_explicit(self, token) except -1:
        self.extras.append(token)
        return self.append(len(self.extras) - 1, EXPLICIT)

    cpdef Py_ssize_t add_node(self, int symbol, Py_ssize_t first) except -1:
        self.append(within(first, 0, self.entries.length + 1), ~within(symbol, 0, len(self.names)))
        return first

    def add_tokens(self, Cursor scanner not None):
        cdef int terminal = 1
        cdef Entries *entries = &self.entries
        while terminal:
            self.reserve()
            scanner.explicit = None
            terminal = match(&scanner.scan)
            while terminal > 0 and not scanner.detached and put_token(entries, &scanner.scan):
                if entries.length == entries.capacity:
                    self.reserve()
                terminal = match(&scanner.scan)
            if terminal < 0:
                terminal = scanner.settle(terminal)
            if terminal > 0:
                self.add_token(scanner)

    def dissolve(self, Py_ssize_t index):
        if self.entry(index).what < 0:
            self.entry(index).what = ~DISSOLVED

    def truncate(self, Py_ssize_t length):
        self.entries.length = within(length, 0, self.entries.length + 1)

    def trim(self):
        if self.entries.length > self.entries.capacity // 2:
            return
        self.entries.items = <Entry *>resized(self.entries.items, (self.entries.length + 1) * sizeof(Entry))
        self.entries.capacity = self.entries.length + 1

    def symbol_at(self, Py_ssize_t index):
        return max(~self.entry(index).what, -1)

    def first_at(self, Py_ssize_t index):
        self.entry(index)
        return self.first_under(index)

    def token_indexes(self):
        cdef Py_ssize_t index, count = 0
        cdef int[::1] found
        if self.token_index_cache is None:
            indexes = array("i", [0]) * (self.entries.length + 1)
            found = indexes
            for index in range(self.entries.length):
                found[count] = index
                count += self.entries.items[index].what >= 0
            self.token_index_cache = indexes[:count]
        return self.token_index_cache

    cpdef object view(self, Py_ssize_t index):
        cdef Entry entry = self.entry(index)[0]
        cdef Py_ssize_t end = <Py_ssize_t>entry.place + (entry.what >> 16)
        cdef NodeFields node
        if entry.what < 0:
            node = <NodeFields>blank(self.node_class)
            node._tree, node._index = self, index
            return node
        if entry.what == EXPLICIT or self.automaton is None:
            return self.extras[entry.place]
        token = self.blank_token()
        token.uncut = True
        self.automaton.fill(token, entry.what & 0xFFFF, self.text, self.source, entry.place, end)
        return token

    cdef inline TokenFields blank_token(self):
        """A walk drops each token soon. As `zip` does with its tuple, this uses one again that nobody else holds."""
        cdef Py_ssize_t slot = self.turn % SPARE_TOKENS
        cdef PyObject *spare = PySequence_Fast_ITEMS(self.spares)[slot]
        self.turn += 1
        if references(spare) == 1:
            return <TokenFields>spare
        token = self.spares[slot] = blank(self.automaton.token_class)
        return <TokenFields>token

    cdef inline Entry *entry(self, Py_ssize_t index) except NULL:
        if not 0 <= index < self.entries.length:
            raise IndexError("the tree has no such entry")
        return &self.entries.items[index]

    cdef inline Py_ssize_t first_under(self, Py_ssize_t index) noexcept:
        return self.entries.items[index].place if self.entries.items[index].what < 0 else index

    cdef inline Py_ssize_t previous_child(self, Py_ssize_t index, Py_ssize_t first) noexcept:
        index -= 1
        while index >= first and self.entries.items[index].what == ~DISSOLVED:
            index -= 1
        return index


cpdef merge_places(list places, Py_ssize_t length):
    cdef Py_ssize_t bottom = len(places) - length, first = bottom, last = len(places) - 1
    cdef tuple place, closing
    if length == 1:
        return
    while last >= first and (<tuple?>places[last])[1] == (<tuple>places[last])[2]:
        last -= 1
    if last < first:
        place = places[-1]
        place = (place[0], place[2], place[2])
    else:
        while (<tuple?>places[first])[1] == (<tuple>places[first])[2]:
            first += 1
        place, closing = places[first], places[last]
        if first < last and place[0] is closing[0]:
            place = (place[0], place[1], closing[2])
    del places[bottom:]
    places.append(place)


# The LR machine.

cdef struct State:
    int32_t actions, gotos, default, immediate

cdef struct Production:
    int32_t length, column, symbol, arity, passed_on  # `symbol` is DISSOLVED for a mid-rule action

cdef struct Table:
    State *states
    Production *rules
    int32_t *actions
    int32_t *gotos
    Py_ssize_t state_count, rule_count, terminal_count

cdef struct Frame:
    int32_t state, first

cdef struct Stack:
    # `frames[top]` is the top. When the lookahead was read, it was `marked_top`; of the frames of that time,
    # those from `intact` on were since popped, and are kept in `saved`.
    Frame *frames
    Frame *saved
    int32_t *scratch
    Py_ssize_t top, capacity, marked_top, intact, marked_length
    int lookahead, rule
    bint use_defaults, cautious, unchecked


@cython.final
cdef class Machine:
    """Copies the tables, checking each number, so that the loops can trust them."""

    cdef Table table
    cdef list buffers

    def __cinit__(self, tables, syntax):
        cdef const int[::1] actions = tables.actions, gotos = tables.gotos
        cdef const int[::1] action_rows = tables.action_rows, goto_rows = tables.goto_rows
        cdef const int[::1] defaults = tables.defaults, immediate = tables.immediate
        cdef list rules = list(syntax.rules)
        cdef Py_ssize_t terminals = len(syntax.terminals), nonterminals = len(syntax.nonterminals), index
        cdef Py_ssize_t states = within(len(action_rows), 1, INT32_MAX), rule_count = within(len(rules), 1, INT32_MAX)
        cdef Table *table = &self.table
        self.buffers = []
        table.state_count, table.rule_count, table.terminal_count = states, rule_count, terminals
        table.actions = <int32_t *>self.hold(len(actions) * sizeof(int32_t))
        for index in range(len(actions)):
            table.actions[index] = INT32_MIN if actions[index] == INT32_MIN else within(actions[index], -rule_count, states)
        table.gotos = <int32_t *>self.hold(len(gotos) * sizeof(int32_t))
        for index in range(len(gotos)):
            table.gotos[index] = within(gotos[index], 0, states)
        table.states = <State *>self.hold(states * sizeof(State))
        for index in range(states):
            table.states[index] = State(
                within(action_rows[index], 0, len(actions) - terminals + 1),
                within(goto_rows[index], 0, len(gotos) - nonterminals + 1),
                within(defaults[index], 0, rule_count),
                defaults[index] if immediate[index] else 0,
            )
        table.rules = <Production *>self.hold(rule_count * sizeof(Production))
        for index, rule in enumerate(rules):
            table.rules[index] = Production(
                len(rule.body),
                within(rule.head - terminals, 0, nonterminals),
                rule.head if rule.preceding is None else DISSOLVED,
                0 if rule.action is None else within(rule.action.arity, 0, INT32_MAX),
                within(rule.passed_on, 0, len(rule.body) + 1),
            )

    cdef void *hold(self, Py_ssize_t size) except NULL:
        """Memory that lives as long as the machine."""
        buffer = bytearray(size + 1)
        self.buffers.append(buffer)
        return PyByteArray_AS_STRING(buffer)


cdef inline int32_t cell(const Table *table, int32_t state, int terminal) noexcept nogil:
    return table.actions[table.states[state].actions + terminal] if terminal < table.terminal_count else 0


cdef inline int32_t next_action(const Table *table, const Stack *stack, int32_t state) noexcept nogil:
    """A state to shift to, `~rule`, or 0 for an error."""
    cdef int32_t action = cell(table, state, stack.lookahead)
    if action == 0 and stack.use_defaults and table.states[state].default:
        return ~table.states[state].default
    return 0 if action == INT32_MIN else action


cdef inline void mark(Stack *stack, Py_ssize_t tree_length) noexcept nogil:
    stack.marked_top, stack.intact, stack.marked_length = stack.top, stack.top + 1, tree_length
    stack.unchecked = stack.cautious


cdef inline int32_t reduce(const Table *table, Stack *stack, const Production *rule) noexcept nogil:
    """Needs room, and as many frames as the rule is long. Gives the new top's state."""
    cdef Py_ssize_t top = stack.top + 1 - rule.length
    cdef int32_t state = table.gotos[table.states[stack.frames[top - 1].state].gotos + rule.column]
    while stack.intact > top:
        stack.intact -= 1
        stack.saved[stack.intact] = stack.frames[stack.intact]
    stack.frames[top].state = state
    stack.top = top
    return state


cdef bint would_shift(const Table *table, Stack *stack) noexcept nogil:
    cdef Py_ssize_t base = stack.top, height = 0, idling = 0
    cdef int32_t state = stack.frames[base].state, action
    cdef const Production *rule
    while True:
        action = cell(table, state, stack.lookahead)
        if action > 0 or action == ACCEPT:
            return True
        if action == 0 or action == INT32_MIN or height > table.state_count or idling > LONGEST_IDLING:
            return False
        rule = &table.rules[~action]
        height -= rule.length
        idling += 1
        if height < 0:
            base, height, idling = base + height, 0, 0
            if base < 0:
                return False
        state = stack.scratch[height - 1] if height else stack.frames[base].state
        state = stack.scratch[height] = table.gotos[table.states[state].gotos + rule.column]
        height += 1


cdef Stop grow_tree(
    const Table *table, Stack *shared, Scan *scan, Entries *entries, bint plain, Py_ssize_t steps, int *event
) noexcept nogil:
    """Parses until it needs Python. `plain` says that the lookahead, if there is one, is the scan's last match."""
    cdef Stack stack = shared[0]  # a copy, which the compiler may keep in registers
    cdef int32_t state = stack.frames[stack.top].state, action
    cdef const Production *rule
    cdef Stop stop = TIRED
    while steps:
        steps -= 1
        if stack.top + 1 == stack.capacity or entries.length == entries.capacity:
            stop = NEEDS_ROOM
            break
        if stack.lookahead < 0 and table.states[state].immediate:
            action = ~table.states[state].immediate
        else:
            if stack.lookahead < 0:
                if not plain:
                    stop, event[0] = NEEDS_TOKEN, 0
                    break
                action = match(scan)
                if action < 0:
                    stop, event[0] = NEEDS_TOKEN, action
                    break
                stack.lookahead = action
                mark(&stack, entries.length)
            if stack.unchecked:
                shared[0] = stack
                if not would_shift(table, shared):
                    return FAILED
                stack.unchecked = False
            action = next_action(table, &stack, state)
        if action > 0:
            if not (plain and put_token(entries, scan)):
                stop = NEEDS_SHIFT
                break
            state, stack.lookahead = action, NO_LOOKAHEAD
            stack.top += 1
            stack.frames[stack.top] = Frame(state, <int32_t>entries.length - 1)
        elif action < ACCEPT:
            rule = &table.rules[~action]
            if rule.length > stack.top:
                stop = DAMAGED
                break
            state = reduce(table, &stack, rule)
            if not rule.length:
                stack.frames[stack.top].first = <int32_t>entries.length
            if rule.symbol != DISSOLVED:
                entries.items[entries.length] = Entry(stack.frames[stack.top].first, ~rule.symbol)
                entries.length += 1
        else:
            stop = ACCEPTED if action else FAILED
            break
    shared[0] = stack
    return stop


cdef inline void put(list values, Py_ssize_t index, object value) noexcept:
    """Needs the index to be in range."""
    cdef PyObject *old = PySequence_Fast_ITEMS(values)[index]
    Py_INCREF(value)
    PySequence_Fast_ITEMS(values)[index] = <PyObject *>value
    Py_XDECREF(old)


cdef inline object call(object action, list values, Py_ssize_t top, Py_ssize_t arity):
    if arity > top:  # `$0` may reach below the bottom
        return action(*[None] * (arity - top), *values[1 : top + 1])
    return PyObject_Vectorcall(action, PySequence_Fast_ITEMS(values) + top + 1 - arity, arity, NULL)


@cython.final
cdef class Parser:
    cdef Machine machine
    cdef Cursor scanner
    cdef Tree tree
    cdef list actions, places, values
    cdef Stack stack
    cdef bint running

    def __cinit__(self, Machine machine not None, Cursor scanner not None, Tree tree, list actions, list places):
        self.machine, self.scanner, self.tree, self.actions, self.places = machine, scanner, tree, actions, places
        self.values = []
        self.stack.scratch = <int32_t *>resized(NULL, (machine.table.state_count + 2) * sizeof(int32_t))
        self.stack.lookahead = NO_LOOKAHEAD
        self.reserve()
        self.stack.frames[0] = Frame(0, 0)
        self.mark()

    def __dealloc__(self):
        PyMem_Free(self.stack.frames)
        PyMem_Free(self.stack.saved)
        PyMem_Free(self.stack.scratch)

    @property
    def lookahead(self):
        return self.stack.lookahead

    @property
    def rule(self):
        return self.stack.rule

    @property
    def state(self):
        return self.stack.frames[self.stack.top].state

    def configure(self, bint use_defaults, bint cautious):
        self.stack.use_defaults, self.stack.cautious = use_defaults, cautious

    def forget_lookahead(self):
        self.stack.lookahead = NO_LOOKAHEAD

    cpdef int read_lookahead(self) except -1:
        if self.stack.lookahead < 0:
            self.stack.lookahead = self.scanner.advance()
            self.mark()
        return self.stack.lookahead

    def value_at(self, Py_ssize_t depth):
        cdef Py_ssize_t index = self.stack.top - within(depth, 0, self.stack.top + 1)
        return self.values[index] if self.tree is None else self.stack.frames[index].first

    def push(self, int state, value):
        self.check_idle()
        self.reserve()
        cdef Frame frame = Frame(within(state, 0, self.machine.table.state_count), 0)
        if self.tree is None:
            self.values[self.stack.top + 1] = value
        else:
            frame.first = within(value, 0, self.tree.entries.length + 1)
        self.stack.top += 1
        self.stack.frames[self.stack.top] = frame
        self.mark()

    def pop(self):
        self.check_idle()
        within(self.stack.top, 1, self.stack.capacity)
        value = self.value_at(0)
        if self.tree is None:
            self.values[self.stack.top] = None
        self.stack.top -= 1
        self.mark()
        return value

    def marked_states(self):
        cdef Py_ssize_t index = self.stack.marked_top
        while index >= 0:
            yield (self.stack.saved if self.stack.intact <= index <= self.stack.marked_top else self.stack.frames)[index].state
            index = min(index - 1, self.stack.marked_top)

    def rewind(self):
        cdef Stack *stack = &self.stack
        self.check_idle()
        if self.tree is not None:
            memcpy(stack.frames + stack.intact, stack.saved + stack.intact, (stack.marked_top + 1 - stack.intact) * sizeof(Frame))
            stack.top = stack.marked_top
            self.tree.truncate(stack.marked_length)
        self.mark()

    def run(self):
        self.check_idle()
        self.running = True
        try:
            return self.compute_values() if self.tree is None else self.build_tree()
        finally:
            self.running = False

    cdef int check_idle(self) except -1:
        if self.running:
            raise RuntimeError("the parser is running")
        return 0

    cpdef void mark(self) noexcept:
        mark(&self.stack, 0 if self.tree is None else self.tree.entries.length)

    cdef int reserve(self) except -1:
        cdef Py_ssize_t capacity = 2 * self.stack.capacity + 32
        if self.stack.top + 1 < self.stack.capacity:
            return 0
        self.stack.frames = <Frame *>resized(self.stack.frames, capacity * sizeof(Frame))
        self.stack.saved = <Frame *>resized(self.stack.saved, capacity * sizeof(Frame))
        if self.tree is None:
            self.values.extend([None] * (capacity - len(self.values)))
        self.stack.capacity = capacity
        return 0

    cdef bint build_tree(self) except -1:
        cdef const Table *table = &self.machine.table
        cdef Stack *stack = &self.stack
        cdef Scan *scan = &self.scanner.scan
        cdef Entries *entries = &self.tree.entries
        cdef Stop stop = NEEDS_TOKEN
        cdef int event = 0
        cdef bint plain
        while True:
            if stack.lookahead < 0:
                self.scanner.explicit = None
            plain = self.scanner.explicit is None and not self.scanner.detached
            if stop == TIRED:
                with nogil:
                    stop = grow_tree(table, stack, scan, entries, plain, SLICE, &event)
                PyErr_CheckSignals()
            else:
                stop = grow_tree(table, stack, scan, entries, plain, WARM_UP, &event)
            if stop == NEEDS_TOKEN:
                stack.lookahead = self.scanner.settle(event) if event else self.scanner.advance()
                self.mark()
            elif stop == NEEDS_SHIFT:
                event = next_action(table, stack, stack.frames[stack.top].state)
                stack.frames[stack.top + 1] = Frame(event, self.tree.add_token(self.scanner))
                stack.top += 1
                stack.lookahead = NO_LOOKAHEAD
            elif stop == NEEDS_ROOM:
                self.reserve()
                self.tree.reserve()
            elif stop == DAMAGED:
                raise ValueError("the parse tables are damaged")
            elif stop != TIRED:
                return stop == ACCEPTED

    cdef bint compute_values(self) except -1:
        cdef const Table *table = &self.machine.table
        cdef Stack *stack = &self.stack
        cdef Cursor scanner = self.scanner
        cdef list values = self.values
        cdef const Production *rule
        cdef int32_t state = stack.frames[stack.top].state, action
        cdef Py_ssize_t index, steps = 0
        while True:
            steps += 1
            if not steps & 0xFFFF:
                PyErr_CheckSignals()
            if stack.top + 1 == stack.capacity:
                self.reserve()
            if stack.lookahead < 0 and table.states[state].immediate:
                action = ~table.states[state].immediate
            else:
                if stack.lookahead < 0:
                    if scanner.explicit is not None:
                        scanner.explicit = None
                    action = match(&scanner.scan)
                    if action < 0:
                        action = scanner.settle(action)
                    stack.lookahead = action if action >= 0 else scanner.advance()
                    mark(stack, 0)
                if stack.unchecked:
                    if not would_shift(table, stack):
                        return False
                    stack.unchecked = False
                action = next_action(table, stack, state)
            if action > 0:
                put(values, stack.top + 1, scanner.plain_value() if scanner.explicit is None else scanner.value())
                if self.places is not None:
                    self.places.append(scanner.place())
                state, stack.lookahead = action, NO_LOOKAHEAD
                stack.top += 1
                stack.frames[stack.top].state = state
            elif action < ACCEPT:
                stack.rule = ~action
                rule = &table.rules[stack.rule]
                if rule.length > stack.top:
                    raise ValueError("the parse tables are damaged")
                index = stack.top + 1 - rule.length
                if rule.passed_on > 1:
                    put(values, index, <object>PySequence_Fast_ITEMS(values)[index + rule.passed_on - 1])
                elif not rule.passed_on and (function := self.actions[stack.rule]) is not None:
                    put(values, index, call(function, values, stack.top, rule.arity))
                for index in range(index + 1, stack.top + 1):
                    put(values, index, None)
                if self.places is not None:
                    merge_places(self.places, rule.length)
                state = reduce(table, stack, rule)
            else:
                return action == ACCEPT


include "_stepper.pxi"

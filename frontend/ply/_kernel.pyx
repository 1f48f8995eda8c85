# cython: language_level=3, binding=True
"""`_loops.py` compiled, and the twin of `_values.py`. It handles Python objects only, with every check left on."""

include "_loops.py"


cdef inline object _at(object symbols, Py_ssize_t index):
    return (<list>symbols)[index] if type(symbols) is list else symbols[index]


cdef class Values:
    cdef public object slice, stack

    def __getitem__(self, index):
        if type(index) is slice:
            return [symbol.value for symbol in self.slice[index]]
        cdef Py_ssize_t position = index
        return _at(self.slice if position >= 0 else self.stack, position).value

    def __setitem__(self, index, value):
        _at(self.slice, index).value = value

    def __len__(self):
        return len(self.slice)

"""Picks the compiled LR loops, stepper and trees or their twins, once for the process."""

from lexspec._kernels import COMPILED as _SCANNER_COMPILED

COMPILED = _SCANNER_COMPILED
if COMPILED:
    try:
        from frontend.runtime._kernel import Machine, NodeFields, Parser, Stepper, Tree, merge_places
    except ImportError:
        COMPILED = False
if not COMPILED:
    from frontend.runtime._lr_twin import Machine, Parser
    from frontend.runtime._places import merge_places
    from frontend.runtime._stepper_twin import Stepper
    from frontend.runtime._tree_twin import NodeFields, Tree

__all__ = ["COMPILED", "Machine", "NodeFields", "Parser", "Stepper", "Tree", "merge_places"]

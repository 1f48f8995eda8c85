from frontend.runtime._lr_twin import Machine as Machine
from frontend.runtime._lr_twin import Parser as Parser
from frontend.runtime._places import merge_places as merge_places
from frontend.runtime._stepper_twin import Stepper as Stepper
from frontend.runtime._tree_twin import NodeFields as NodeFields
from frontend.runtime._tree_twin import Tree as Tree

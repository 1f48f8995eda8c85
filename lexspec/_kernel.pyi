from lexspec._twin import Automaton as Automaton
from lexspec._twin import Cursor as Cursor
from lexspec._twin import TokenFields as TokenFields

from frontend.ply._loops import advance as advance
from frontend.ply._loops import next_token as next_token
from frontend.ply._values import Values as Values

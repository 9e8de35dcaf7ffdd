"""How each kind of follower moves, sits on a cam and is shown."""

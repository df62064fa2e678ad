"""The fitting solver: a declaration turned into machine code that solves many parameter sets at once."""

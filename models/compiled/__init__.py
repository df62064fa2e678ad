"""The fitting solver: a model's declaration turned into machine code that solves many parameter sets at once."""
